import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import liskov from '../../src/index.js';
import { readSample } from '../support/projects.js';
import { apply, compilerErrors, lint } from '../support/workspace.js';

const FOLDER = path.join(import.meta.dirname, '../samples/repairs');

/** The best kind of repair that a sample's first report gets, and what one of them writes and says. */
interface Expected {
  kind: 'fix' | 'none' | 'suggestion';
  writes?: string;
  says?: string;
}

it.each(readdirSync(FOLDER).filter((name) => !/\.(json|d\.ts)$/.test(name)))('%s', (name) => {
  const { code: marked, setup } = readSample(path.join(FOLDER, name));
  const [code = '', expected = ''] = marked.split('// repair: ');
  const { kind, writes = '', says = '' } = JSON.parse(expected) as Expected;
  const messages = lint(code, { ...setup, rules: liskov.configs.strict.rules });
  expect(messages).not.toEqual([]);
  const { fix, suggestions = [] } = messages[0] ?? {};
  const repairs = [...(fix ? [{ fix, desc: '' }] : []), ...suggestions];
  expect(fix ? 'fix' : repairs.length > 0 ? 'suggestion' : 'none').toBe(kind);
  const texts = repairs.map((repair) => ({ code: apply(code, repair.fix), desc: repair.desc }));
  if (kind !== 'none')
    expect(texts).toContainEqual({
      code: expect.stringContaining(writes) as string,
      desc: expect.stringContaining(says) as string,
    });
  expect(messages.slice(1).filter((message) => message.fix)).toEqual([]);
  const before = compilerErrors(code, setup);
  // A typed factory is there to make the failing call an error.
  for (const repair of repairs.filter(({ desc }) => !desc.includes('`this` parameter'))) {
    const repaired = apply(code, repair.fix);
    const added = compilerErrors(repaired, setup).filter((error) => !before.includes(error));
    // Syntax and names must be right even where the text leaves work to do.
    const isAllowed = (error: string) =>
      repair.desc.includes(', then ') && !/^TS(1\d{3}|230[147]|2315|2503|2835):/.test(error);
    expect(added.filter((error) => !isAllowed(error))).toEqual([]);
  }
});
