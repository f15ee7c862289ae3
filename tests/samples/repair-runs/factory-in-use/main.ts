// The failing call is really made, so the `this` parameter is held back.
// try: --repair typed-factory
class Line {
  constructor(readonly length: number) {}
  static unit() { return new this(1); }
}
class ColoredLine extends Line {
  constructor(length: number, readonly color: string) { super(length); this.color = color.trim(); }
}
export const same = () => Line.unit().length;
export const viaBase = () => ColoredLine.unit();
