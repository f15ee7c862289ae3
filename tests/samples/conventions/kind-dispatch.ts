// Two subtypes are too few for a family.
export class Addon { get kind(): string { return 'plain'; } keys(_o: { spec?: 'inline' | 'block' }): string[] { return []; } }
export class Inline extends Addon { override get kind() { return 'inline'; } override keys(_o: { spec: 'inline' }) { return ['b']; } } // expect: no-narrowed-parameters
export class Block extends Addon { override get kind() { return 'block'; } override keys(_o: { spec: 'block' }) { return ['h']; } } // expect: no-narrowed-parameters
export const keysOf = (a: Addon) =>
  a.kind === 'inline' ? (a as Inline).keys({ spec: 'inline' }) : a.kind === 'block' ? (a as Block).keys({ spec: 'block' }) : a.keys({});
