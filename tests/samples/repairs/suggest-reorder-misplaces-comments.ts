// Each parameter of the constructor is documented.
class Rod { constructor(readonly m: number) {} static one() { return new this(1); } }
class Painted extends Rod {
  constructor(
    /** The colour. */
    readonly paint: string,
    /** The length in metres. */
    m: number,
  ) { super(m); }
}
