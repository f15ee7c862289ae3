import { describe, expect, it } from 'vitest';
import { javaScriptOf } from '../support/outcomes.js';
import { apply, compilerErrors, lint } from '../support/workspace.js';

const TYPES = `interface Row { id: number } interface User extends Row { name: string } interface Order extends Row { total: number }
`;

/** What an editor's suggestion for the first report makes of the code. */
function repaired(messageId: string, code: string, files?: Record<string, string>) {
  const [first] = lint(TYPES + code, { files });
  expect(first).toBeDefined();
  const suggestion = first?.suggestions?.find((one) => one.messageId === messageId);
  return suggestion && apply(TYPES + code, suggestion.fix).slice(TYPES.length);
}

/** Each row has the code, with `«before»after»` where the repair changes it. */
function repairs(messageId: string, rows: Record<string, string>) {
  it.each(Object.entries(rows))('%s', (_, marked) => {
    const [before = '', after = ''] = ['$1', '$2'].map((side) =>
      marked.replaceAll(/«([^»]*)»([^»]*)»/g, side),
    );
    expect(repaired(messageId, before)).toBe(after);
    expect([...compilerErrors(TYPES + after), ...lint(TYPES + after)]).toEqual([]);
    expect(javaScriptOf(after)).toBe(javaScriptOf(before));
  });
}

function refuses(messageId: string, rows: Record<string, string>) {
  it.each(Object.entries(rows))('is not offered for %s', (_, code) => {
    expect(repaired(messageId, code)).toBeUndefined();
  });
}

describe('generic-base', () => {
  repairs('genericBase', {
    'the whole family, and no member that nobody narrows': `abstract class Table«»<Item extends Row = Row>» { abstract add(item: «Row»Item» | null): void; log(item: Row) {} }
      class Users extends Table«»<User>» { add(item: User | null) { item?.name; } }
      class Orders extends Table«»<Order>» { add(item: Order | null) { item?.total; } }
      class Rows extends Table { add(item: Row | null) {} }`,
    'a name that is taken, and a default that is skipped': `interface Table<Key = string«», TRow extends Row = Row»> { add(row: «Row»TRow», key: Key): void }
      class Users implements Table«»<string, User>» { add(row: User, key: string) { row.name; } }`,
    "the file's habit": `interface Table<TKey«», TItem extends Row = Row»> { add(item: «Row»TItem», key: TKey): void }
      class Users implements Table<1«», User»> { add(item: User, key: 1) { item.name; } }`,
    'a result and a callback that are narrowed alike': `interface Store«»<Handle = unknown>» { open(id: 1): «unknown»Handle»; use(handle: «unknown»Handle»): void; each(work: (handle: «unknown»Handle») => void): void; size(): unknown }
      class Users implements Store«»<User>» { open(id: 1): User { return { id: 1, name: '' }; } use(handle: User) { handle.name; } each(work: (handle: User) => void) {} size(): number { return 0; } }`,
    'a class in between': `interface Table«»<Item extends Row = Row>» { add(item: «Row»Item»): void }
      abstract class Cached«»<Item extends Row = Row>» implements Table«»<Item>» { abstract add(item: «Row»Item»): void }
      abstract class Logged«»<Item extends Row = Row>» extends Cached«»<Item>» {}
      class Users extends Logged«»<User>» { add(item: User) { item.name; } }`,
    'a type parameter that is there already': `abstract class Table<Item extends Row = Row> { abstract add(item: Item): void }
      class Users extends Table«»<User>» { add(item: User) { item.name; } }`,
    'a class that merges with an interface': `interface Table { size: number } abstract class Table«»<Item extends Row = Row>» { abstract add(item: «Row»Item»): void }
      class Users extends Table«»<User>» { add(item: User) { item.name; } }`,
    'a rest parameter': `abstract class Model«»<Args extends number[] = number[]>» { abstract f(x: number, ...args: «number[]»Args»): number }
      class Scaled extends Model«»<[covar: number, ...args: number[]]>» { f(x: number, covar: number, ...args: number[]) { return x * covar; } }`,
  });
  refuses('genericBase', {
    'a lost null': 'class A { m(x: Row | null) {} } class B extends A { m(x: Row) { x.id; } }',
    'a type parameter of the method':
      'class A { m<T extends Row>(x: T) {} } class B extends A { m<T extends User>(x: T) { x.name; } }',
    'a built-in base': 'class B extends Set<Row> { has(x: User) { return !x.name; } }',
  });

  it('is not offered in an editor for a base in another file', () => {
    const files = { 'a.ts': 'export class A { m(x: string | number) {} }' };
    expect(
      repaired(
        'genericBase',
        "import { A } from './a'; class B extends A { m(x: string) { x.trim(); } }",
        files,
      ),
    ).toBeUndefined();
  });
});

describe('tighten-base', () => {
  const family = (base: string, second: string, call: string) =>
    `interface Table { add(${base}): void } class A implements Table { add(item: User) { item.name; } } class B implements Table { ${second} }
    declare const table: Table, user: User, row: Row; table.add(${call});`;
  repairs('requireInBase', {
    'a type': family('item: «Row»User»', 'add(item: User) { item.name; }', 'user'),
    'an optional parameter': family('item«?»»: User', 'add() {}', 'user'),
    'both at once': family('item«?: Row»: User»', 'add(item: User) { item.name; }', 'user'),
  });
  refuses('requireInBase', {
    'a call that passes more': family('item: Row', 'add(item: User) { item.name; }', 'row'),
    'a call that leaves it out': family('item?: User', 'add(item: User) { item.name; }', ''),
    'implementations that differ': family('item: Row', 'add(item: Order) { item.total; }', 'user'),
    'an implementation that takes it all': family('item: Row', 'add(item: Row) {}', 'user'),
    'a body that copes': family('item: Row', 'add(item: User) { item.id; }', 'user'),
  });
});

describe('covariant', () => {
  repairs('covariant', {
    'a member without a comment':
      'class A {\n  «»/** @covariant x */\n  »m(x: Row) {}\n}\nclass B extends A { m(x: User) { x.name; } }',
    'a comment on one line':
      'interface A {\n  /**« Adds. »\n   * Adds.\n   * @covariant x\n   »*/\n  m(x: Row): void;\n}\nclass B implements A { m(x: User) { x.name; } }',
    'the topmost declaration':
      'class A { «»/** @covariant x */ »m(x: Row) {} } class M extends A { m(x: Row) {} } class B extends M { m(x: User) { x.name; } }',
  });
  refuses('covariant', {
    'a parameter that is required':
      'class A { m(x?: Row) {} } class B extends A { m(x: User) { x.name; } }',
  });
});

describe('typed-factory', () => {
  const heir =
    'class B extends A { constructor(size: number, readonly tint: string) { super(size); } }';
  repairs('typedFactory', {
    'the arguments that it passes': `class A { constructor(size: number, label?: string) {} static of(«»this: new (size: number) => A, »size: number) { return new this(size); } } ${heir} A.of(1);`,
    'other statics that it uses': `class A { static unit = 1; constructor(size: number) {} static one(«»this: Pick<typeof A, 'unit'> & (new (size: number) => A)») { return new this(this.unit); } } ${heir} A.one();`,
  });
  refuses('typedFactory', {
    'a method of an instance': `class A { constructor(size: number) {} copy() { return new (this.constructor as typeof A)(1); } } ${heir}`,
  });
});

it('leaves generic-base to the command where it would edit over 100 places', () => {
  const family = (size: number) => {
    const members = (type: string) =>
      Array.from({ length: size }, (_, id) => `m${String(id)}(row: ${type}) { row.id; }`).join(
        '\n',
      );
    return `class A { ${members('Row')} }\nclass B extends A { ${members('User').replaceAll('.id', '.name')} }`;
  };
  expect(repaired('genericBase', family(99))).toContain('class B extends A<User>');
  expect(repaired('genericBase', family(100))).toBeUndefined();
});
