// A call is rewritten, or proved unrelated, or the change is held back.
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { project, read } from '../integration/fresh-clone.js';
import { tsconfig } from '../integration/user-project.js';
import { liskov } from '../support/command.js';

const ROD = `export class Rod { constructor(readonly metres: number) {} static one() { return new this(1); } }
export class Weighted extends Rod { constructor(readonly grams = 0, metres: number) { super(metres); } }
export default Weighted;`;

async function afterMoving(user: string) {
  const folder = project({
    'tsconfig.json': tsconfig(),
    'lib/rod.ts': ROD,
    'lib/index.ts': "export { Weighted as Heavy } from './rod'; export * as all from './rod';",
    'user.ts': user,
  });
  symlinkSync('lib', path.join(folder, 'a-link'));
  const { stderr } = await liskov(folder, '--repair', 'extras-last');
  return { user: read(folder, 'user.ts'), isMoved: read(folder, 'lib/rod.ts') !== ROD, stderr };
}

it.each([
  "import { Weighted as W } from './lib/rod'; new W(500, 2);",
  "import W from './lib/rod'; new W(500, 2);",
  "import { Heavy } from './lib'; new Heavy(500, 2);",
  "import { all } from './lib'; new all.default(500, 2);",
  "import * as rods from './lib/rod'; new rods['Weighted'](500, 2);",
  "import * as rods from './lib/rod'; class Lead extends rods.Weighted {} new Lead(500, 2);",
  "export const make = async () => new (await import('./lib/rod')).Weighted(500, 2);",
  "export const made = import('./lib/rod').then(({ Weighted: W }) => new W(500, 2));",
  "import { Weighted } from './a-link/rod'; new Weighted(500, 2);",
])('rewrites %s', async (user) => {
  expect(await afterMoving(user)).toMatchObject({
    isMoved: true,
    user: user.replace('500, 2', '2, 500'),
  });
});

it.each([
  "import { Weighted } from './lib/rod'; const Kind = Weighted; new Kind(500, 2);",
  "import * as rods from './lib/rod'; export const all = Object.values(rods);",
  'declare const loaded: any; export const rod = new loaded.Weighted(500, 2);',
  "import type { Weighted } from './lib/rod'; export const make = (Kind: typeof Weighted) => new Kind(500, 2);",
  "import { Weighted } from './lib/rod'; declare const from: { get next(): number }; new Weighted(from.next, from.next);",
])('holds the change back for %s', async (user) => {
  const result = await afterMoving(user);
  expect(result).toMatchObject({ isMoved: false, user });
  expect(result.stderr).toContain('a use in user.ts cannot follow');
});

it('leaves another class of the same name alone', async () => {
  const user =
    'export class Weighted { constructor(public a: number, public b: number) {} } new Weighted(500, 2);';
  expect(await afterMoving(user)).toMatchObject({ isMoved: true, user });
});
