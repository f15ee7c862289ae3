// A flag that nothing has set yet lets construction through, into a `try`.
declare function debug(text: string): void;
class B { constructor() { this.enable(); } enable() {} }
export class S extends B {
  title = 'xhr';
  declare private isOn: boolean;
  override enable() { // expect: no-early-field-use
    if (this.isOn) return;
    try { debug(this.title); this.isOn = true; } catch {}
  }
}
