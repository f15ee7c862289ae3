// A method is still followed after the constructor has bound it.
class B { constructor() { this.update = this.update.bind(this); this.update(); } update() {} }
class S extends B { items = [1]; override update() { this.items.forEach(() => 1); } } // expect: no-early-field-use
export const worksAsMeant = () => !!new S();
