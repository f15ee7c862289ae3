import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { reportsIn } from './support/marked.js';
import { compilerErrors, fix, lint } from './support/workspace.js';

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
    'by the constraint':
      'declare function keep<T extends Loader>(l: T): T; keep({ load(«ID») {} });',
  });
  testSilence({
    'a type that is inferred from another literal':
      'declare function same<T>(a: T, b: NoInfer<T>): void; same({ m(x: 1 | 2) {} }, { m(x: 1) {} });',
    'arguments named for an untyped list':
      'declare function on(h: { run(...all: any[]): void }): void; on({ run(a: 1) {} });',
    'a handler that asks for bivariance':
      "declare function on(h: { click: { hack(e: 1 | 2): void }['hack'] }): void; on({ click(e: 1) {} });",
  });
  it('is fixed', () => {
    expect(fix(`${PRELUDE}install({ load(id: string) {} });`)).toContain(
      'install({ load(id: string | number)',
    );
  });
});
