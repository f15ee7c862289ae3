// The subclass's constructor does the erasing.
class B { constructor() { this.init(); } init() {} }
class S extends B { el: string | null; constructor() { super(); this.el = null; } override init() { this.el = 'div'; } } // expect: no-erased-fields
export const worksAsMeant = () => new S().el === 'div';
