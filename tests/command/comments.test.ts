// Comments mean to the command what they mean to ESLint.
import { expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { project } from '../integration/fresh-clone.js';
import { NARROWED, tsconfig } from '../integration/user-project.js';
import { liskov } from '../support/command.js';
import { lint } from '../support/workspace.js';

const BASE =
  'class A { m(x: string | number) { return x; } n(x?: string) {} static s(x: 1 | 2) {} }';
const HEIR =
  'export class B extends A { m(x: string) { return x.trim(); } n(x: string) {} static s(x: 1) { x.toFixed(); } }';

it.each([
  `${BASE}\n${HEIR}`,
  `${BASE}\n// eslint-disable-next-line ${NARROWED} -- meant\n${HEIR}`,
  `${BASE}\n${HEIR} // eslint-disable-line`,
  `/* eslint-disable */\n${BASE}\n/* eslint-enable ${NARROWED} */\n${HEIR}`,
  `/* eslint-disable\n  no-console,\n  "${NARROWED}"\n*/\n${BASE}\n${HEIR}`,
  `// eslint-disable\n${BASE}\n${HEIR}`,
  `const text = '/* eslint-disable */';\n${BASE}\n${HEIR}`,
  `/* eslint ${NARROWED}: ["warn", { "ignoreStatic": true }] */\n${BASE}\n${HEIR}`,
  `/* eslint liskov/no-added-required-parameters: off, liskov/no-refused-override: error */\n${BASE}\n${HEIR}\nexport class C extends A { m(): never { throw new Error(); } }`,
])('gives the messages of ESLint for %s', async (code) => {
  const { stdout } = await liskov(
    project({ 'tsconfig.json': tsconfig(), 'a.ts': code }),
    '-f',
    'json',
  );
  const [{ messages }] = JSON.parse(stdout) as [{ messages: object[] }];
  const expected = lint(code, {
    rules: plugin.configs.recommended.rules,
    filename: 'a.ts',
    allowsOthers: true,
  });
  expect(messages).toMatchObject(expected.filter(({ ruleId }) => ruleId?.startsWith('liskov/')));
});
