import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { readSample } from '../support/projects.js';
import { repairsIn } from '../support/repairs.js';
import { compilerErrors, lint } from '../support/workspace.js';

const FOLDER = path.join(import.meta.dirname, '../samples/complete');

it.each(readdirSync(FOLDER).filter((name) => /\.[jt]s$/.test(name)))(
  'the best repair of %s compiles, and leaves no report',
  async (name) => {
    const { code, setup } = readSample(path.join(FOLDER, name));
    const [all = []] = repairsIn(code, setup);
    const best = all.find((repair) => !['generic-base', 'covariant'].includes(repair.name));
    const output = best?.output ?? '';
    expect(best?.tasks).toEqual([]);
    expect(compilerErrors(output, setup)).toEqual([]);
    expect(lint(output, setup)).toEqual([]);
    await expect(output).toMatchFileSnapshot(path.join(FOLDER, `${name}.repaired`));
  },
);

const withExtras = (body: string, call = '') => `class A { m(t: string) { return t; } }
class B extends A { m(t: string, ...more: any[]) { const a: string = more[0]; ${body} } } ${call}`;

it.each([
  ['returns early', withExtras("if (!t) return 'empty'; return a.trim();")],
  ['returns from a loop', withExtras('for (const c of t) if (c) return c; return a.trim();')],
  [
    'is a generator over a mere iterator',
    `class A { m(x: string | number): Iterator<string> { return [String(x)].values(); } }
     class B extends A { *m(x: string): Iterator<string> { yield x.trim(); } }`,
  ],
])('sends no call to super where the override %s', (_, code) => {
  const outputs = repairsIn(code).flatMap((all) => all.map(({ output }) => output));
  expect(outputs).not.toEqual([]);
  expect(outputs.join()).not.toContain('super.m');
});

it('does not call an options object complete if a call would lack a required key', () => {
  const body = 'const b: string = more[1]; return a.trim() + b.trim();';
  const [repairs = []] = repairsIn(withExtras(body, "new B().m('t', 'a');"));
  const complete = repairs.filter(({ tasks }) => tasks.length === 0);
  expect(complete.map(({ messageId, output }) => [messageId, compilerErrors(output)])).toEqual([
    ['lift', []],
  ]);
});
