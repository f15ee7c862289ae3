import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import liskov from '../../src/index.js';
import { reportsIn } from '../support/marked.js';
import { compilerErrors, fix, lint } from '../support/workspace.js';

const PRELUDE = `interface Loader { load(id: string | number): void }
declare function install(loader: Loader): void;
declare const host: { loader?: Loader; use(options: { all: Loader[] }): void };
declare global { namespace JSX { interface IntrinsicElements { view: { loader: Loader } } interface Element {} } }
`;
const setup = { filename: 'file.tsx', compilerOptions: { jsx: ts.JsxEmit.Preserve } };

/** In each, `ID` is a parameter: narrow in the faulty form, and wide in its sound twin. */
function testTwins(examples: Record<string, string>) {
  it.each(Object.entries(examples))('%s', (_, example) => {
    const faulty = PRELUDE + example.replaceAll('ID', 'id: string');
    const { actual, expected } = reportsIn(faulty, setup);
    expect(expected).not.toEqual([]);
    expect(actual).toEqual(expected);
    expect(compilerErrors(faulty.replaceAll(/[«»]/g, ''), setup)).toEqual([]);
    const sound = example.replaceAll('ID', 'id: string | number').replaceAll(/[«»]/g, '');
    expect(lint(PRELUDE + sound, setup)).toEqual([]);
  });
}

function testSilence(examples: Record<string, string>) {
  it.each(Object.entries(examples))('is silent on %s', (_, example) => {
    expect(compilerErrors(PRELUDE + example, setup)).toEqual([]);
    expect(lint(PRELUDE + example, setup)).toEqual([]);
  });
}

describe('a literal', () => {
  testTwins({
    'as an argument': 'install({ load(«ID») {} });',
    'nested in a config': 'host.use({ all: [{ load: («ID») => {} }] });',
    assigned: 'host.loader ??= { load(«ID») {} };',
    'in a JSX attribute': '<view loader={{ load(«ID») {} }} />;',
    'returned from a callback':
      'declare function lazy(make: () => Promise<Loader>): void; lazy(async () => ({ load(«ID») {} }));',
    'by the overload that is resolved': `declare function add(kind: 'a', l: { load(id: string): void }): void; declare function add(kind: 'b', l: Loader): void;
      add('a', { load(ID) {} }); add('b', { load(«ID») {} });`,
    'by the type argument': `declare function each<T>(l: { load(id: T): void }): void;
      each({ load(ID) {} }); each<string | number>({ load(«ID») {} });`,
    'to a method that is only named like one of an array':
      'declare function hub(): { from(l: Loader): void }; hub().from({ load(«ID») {} });',
    'to a generic class with an index signature':
      'declare class Bag<T> { [key: symbol]: T; add(l: Loader): void } declare const bag: Bag<1>; bag.add({ load(«ID») {} });',
    'to a parameter that is typed by its default':
      'declare const usual: Loader; function use(l = usual) {} use({ load(«ID») {} });',
    'in a field that is typed by its initializer':
      'declare const usual: Loader; class Options { l = usual; } declare function use(o: Options): void; use({ l: { load(«ID») {} } });',
    'by the constraint':
      'declare function keep<T extends Loader>(l: T): T; keep({ load(«ID») {} });',
  });
  testSilence({
    'a type that is inferred from another literal':
      'declare function same<T>(a: T, b: NoInfer<T>): void; same({ m(x: 1 | 2) {} }, { m(x: 1) {} });',
    'arguments named for an untyped list':
      'declare function on(h: { run(...all: any[]): void }): void; on({ run(a: 1) {} });',
    'a constraint that names this': `interface Config<P> { visit: (part: P) => void } class Part { use<T extends Config<this>>(config: T) {} }
      class Wheel extends Part { size = 1; start() { this.use({ visit: (wheel: Wheel) => wheel.size }); } }`,
    'the arguments of a proxy trap':
      'new Proxy((n: number) => n, { apply: (run, _, all: [number]) => run(...all) });',
    'the keys of a proxy trap': 'new Proxy({}, { get: (_, key: string) => key });',
    'a handler that asks for bivariance':
      "declare function on(h: { click: { hack(e: 1 | 2): void }['hack'] }): void; on({ click(e: 1) {} });",
  });
  it('leaves a callback alone without strictFunctionTypes, and not a method', () => {
    const code =
      'declare function on(h: { a: (x: 1 | 2) => void; b(x: 1 | 2): void }): void; on({ a(x: 1) {}, b(«x: 1») {} });';
    const { actual, expected } = reportsIn(code, {
      compilerOptions: { strictFunctionTypes: false },
    });
    expect(actual).toEqual(expected);
  });
  it('is fixed', () => {
    expect(fix(`${PRELUDE}install({ load(id: string) {} });`)).toContain(
      'install({ load(id: string | number)',
    );
  });
});

describe('a value that is handed over', () => {
  const disk = 'class Disk { load(ID) {} }';
  testTwins({
    'a new instance': `${disk} install(«new Disk()»);`,
    'a constant instance, assigned': `${disk} const disk = new Disk(); host.loader = «disk»;`,
    'a parameter, returned': `${disk} function pick(disk: Disk): Loader { return «disk»; }`,
    'a field, passed': `${disk} class App { disk = new Disk(); start() { install(«this.disk»); } }`,
    this: 'class Disk { load(ID) {} start() { install(«this»); } }',
    'an inherited method, in a list': `${disk} class Fast extends Disk {} const all: Loader[] = [«new Fast()»];`,
    'a class of statics': 'class Disk { static load(ID) {} } install(«Disk»);',
    'a constant object, in a config': 'const disk = { load(ID) {} }; host.use({ all: [«disk»] });',
    'a shorthand property': `${disk} const loader = new Disk(); const config: { loader: Loader } = { «loader» };`,
    'a constraint': `${disk} declare function keep<T extends Loader>(l: T): T; keep(«new Disk()»);`,
    'a parameter, under an alias': `${disk} type Source = string | Partial<Loader>; declare function open(s: Source): void; (disk: Disk) => open(«disk»);`,
    'a parameter, to an inherited method': `${disk} class Hub { add(o: { all: Loader[] }) {} } class Sub extends Hub {} (disk: Disk, sub: Sub) => sub.add({ all: [«disk»] });`,
    'a parameter, to the base': `${disk} class Hub { constructor(l: Loader) {} } class Sub extends Hub { constructor(disk: Disk) { super(«disk»); } }`,
    'a parameter, into a map': `${disk} const all = new Map<string, Loader>(); (disk: Disk) => all.set('a', «disk»);`,
    'a parameter, to a field': `${disk} class App { loader?: Loader; use(disk: Disk) { this.loader = «disk»; } }`,
    'a parameter, to an arrow function': `${disk} const add = (l: Loader) => {}; (disk: Disk) => add(«disk»);`,
    'a parameter, into a tuple': `${disk} declare function add(pair: [1, Loader]): void; (disk: Disk) => add([1, «disk»]);`,
    'a parameter, into a record': `${disk} const all: Record<string, Loader> = {}; (disk: Disk) => { all.a = «disk»; };`,
    'a parameter, under a type argument': `${disk} (disk: Disk) => new Set<Loader>([«disk»]);`,
    'the result of a call': `${disk} const make = () => new Disk(); install(«make()»);`,
    yielded: `${disk} function* all(): Generator<Loader> { yield «new Disk()»; }`,
    'from a callback': `${disk} declare function lazy(make: () => Loader): void; lazy(() => «new Disk()»);`,
    'to a callee that only the checker finds': `${disk} declare function hub(): { add(l: Loader): void }; hub().add(«new Disk()»);`,
    'an element of a list': `${disk} const all: Loader[] = []; all.push(«new Disk()»);`,
  });
  testSilence({
    'one generic class at two types':
      'class Box<T> { put(item: T) {} } const box: Box<1 | 2> = new Box<1>(); class Ones extends Box<1> {} const ones: Box<1 | 2> = new Ones();',
    'one generic class at two types, where another class has a member of that name':
      'class Bin { put() {} } class Big extends Bin {} class Box<T> { put(item: T) {} } class Ones extends Box<1> {} const ones: Box<1 | 2> = new Ones();',
    'a declared interface at another type':
      'interface Sink<T> { put(item: T): void } interface Big<T> extends Sink<T> { size?: 1 } class Ones implements Sink<1> { put(item: 1) {} } const big: Big<1 | 2> = new Ones();',
    'a value under an assertion':
      'class Disk { load(id: string) {} } install(new Disk() as Loader);',
    "a library's class": 'declare class Disk { load(id: string): void } install(new Disk());',
  });
  it('is left to strict', () => {
    const code = `${PRELUDE}class Disk { load(id: string) {} } install(new Disk());`;
    const count = (preset: 'recommended' | 'strict') =>
      lint(code, { rules: liskov.configs[preset].rules }).length;
    expect([count('recommended'), count('strict')]).toEqual([0, 1]);
  });
  it('is not reported again as its declared base', () => {
    const { actual, expected } = reportsIn(
      `${PRELUDE}class Disk implements Loader { load(«id: string») {} } install(new Disk());`,
    );
    expect(actual).toEqual(expected);
  });
  it('names the method, and suggests its repair', () => {
    expect(
      lint(`${PRELUDE}const disk = { load(id: string) { id.trim(); } }; install(disk);`),
    ).toMatchObject([
      {
        message:
          '`id` of `disk.load` takes only `string`, but callers of `Loader.load` may pass `number`.',
        suggestions: [{ messageId: 'covariant' }, { messageId: 'widen' }],
      },
    ]);
  });
});

describe('a function that is assigned to a method', () => {
  const disk = 'class Disk { load(id: string | number) {} }';
  testTwins({
    'of an instance': 'declare const loader: Loader; loader.load = («ID») => {};',
    'of this': `${disk} class Fast extends Disk { tune() { this.load = («ID») => {}; } }`,
    'of a prototype': `${disk} Disk.prototype.load = function («ID») {};`,
    'by its name': `${disk} function load(ID) {} «new Disk().load» = load;`,
  });
  testSilence({
    'a bound method':
      'class Disk { load(id: string) {} constructor() { this.load = this.load.bind(this); } }',
  });
});

describe('a mixin', () => {
  const mixin = (name: string, parameter: string) =>
    `function ${name}<T extends new (...all: any[]) => object>(Base: T) { return class extends Base { load(${parameter}) {} }; }`;
  const disk = 'class Disk { load(id: string | number) {} }';
  testTwins({
    'against its class': `${disk} ${mixin('Mix', 'ID')} class Fast extends «Mix(Disk)» {} class Faster extends Fast {}`,
    'against a class in lower case': `class disk { load(id: string | number) {} } ${mixin('mix', 'ID')} declare function same<T>(it: T): T; class Fast extends same(«mix(disk)») {}`,
    'with no class around it': `${disk} ${mixin('Mix', 'ID')} const Fast = «Mix(Disk)»;`,
    'against the mixin before it': `${mixin('Wide', 'id: string | number')} ${mixin('Mix', 'ID')} class Fast extends «Mix(Wide(Object))» {}`,
    'once, where its constraint has the method': `${disk} const Mix = <T extends new (...all: any[]) => Disk>(Base: T) => class extends Base { load(«ID») {} }; class Fast extends Mix(Disk) {}`,
  });
  testSilence({
    'a generic class': `class Box<T> { load(id: T) {} } ${mixin('Mix', 'id: string')} class Fast extends Mix(Box)<string> {}`,
  });
});
