// Getters run in the order of the arguments, so those cannot change places.
class Rod {
  constructor(readonly metres: number) {}
  static one() { return new this(1); }
}
class Weighted extends Rod {
  constructor(readonly grams: number = 0, metres: number) { super(metres); }
}
export function same() {
  const fields = [500, 2];
  const reader = { get next() { return fields.shift() ?? 0; } };
  return new Weighted(reader.next, reader.next).metres;
}
export const sample = () => Weighted.one();
