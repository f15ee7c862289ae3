// A family under a mapped type.
type StaticsOf<T> = { [K in keyof T]: T[K] };
export class Entry { static load(json: { kind: string }): void { void json; } }
interface EntryClass extends StaticsOf<typeof Entry> { new (...args: any[]): Entry }
export function Named<B extends EntryClass>(Base: B) {
  class Mixed extends Base { static load(json: { kind: string; name: string }): void { void json.name; } } // expect: no-narrowed-parameters
  return Mixed;
}
export function Dated<B extends EntryClass>(Base: B) {
  class Mixed extends Base { static load(json: { kind: string; date: string }): void { void json.date; } }
  return Mixed;
}
export function Sized<B extends EntryClass>(Base: B) {
  class Mixed extends Base { static load(json: { kind: string; size: number }): void { void json.size; } }
  return Mixed;
}
