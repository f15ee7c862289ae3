// A `this` parameter says which constructors the factory can call.
// run: --repair typed-factory
// has: constructor(length: number, readonly color: string)
class Line {
  constructor(readonly length: number) {}
  static unit() { return new this(1); }
}
class DashedLine extends Line {}
class ColoredLine extends Line {
  constructor(length: number, readonly color: string) { super(length); this.color = color.trim(); }
}
export const same = () => [Line.unit().length, DashedLine.unit().length, new ColoredLine(2, 'red').color];
