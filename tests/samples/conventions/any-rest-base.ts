// `...args: any[]` in the project's own base is a textbook fault.
export class Lookup { find(...args: any[]): string { throw new Error('no plugin is configured'); } }
export class TextLookup implements Pick<Lookup, 'find'> { find(user: string, term: string) { return user + term; } } // expect: no-added-required-parameters
export abstract class Rebate { abstract applies(...args: any[]): boolean; }
export class Coupon extends Rebate { applies(total: number) { return total > 10; } } // expect: no-added-required-parameters
// The same for an Angular pipe with a required argument (the interface is Angular's shape).
interface Transformer { transform(value: any, ...args: any[]): any }
export class Clip implements Transformer { transform(text: string, width: number) { return text.slice(0, width); } } // expect: no-added-required-parameters
