// A bare `digits?` would go without the default of the base.
class Money { constructor(protected amount: number) {} format(digits = 2) { return this.amount.toFixed(digits); } }
class Euro extends Money { override format(digits: number) { return `${this.amount.toFixed(digits)} EUR`; } }
export const same = () => new Euro(1.5).format(1);
export const viaBase = () => { if ((new Euro(1.5) as Money).format() !== '1.50 EUR') throw new Error('default lost'); };
