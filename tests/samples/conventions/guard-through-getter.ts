// A field that is only tested, through a getter.
class Part {
  owner = this.findOwner();
  // @ts-ignore (implicit any, as where noImplicitAny is off)
  private get scopeName() { return this['scope']; }
  private findOwner() { return this.scopeName ? 'scoped' : 'none'; }
  paint() {}
}
export class Knob extends Part { scope = 'panel'; override paint() { this.owner.trim(); } }
export class Dial extends Part { scope = 'panel'; override paint() { this.owner.trim(); } }
export class Lamp extends Part { scope = 'panel'; }
