// `--repair` and `--base`.
import { expect, it } from 'vitest';
import { project, read } from '../integration/fresh-clone.js';
import { liskov } from '../support/command.js';

const family = (name: string, type = 'string') =>
  `export class ${name} { m(x: string | number) { return x; } n(x: string | number) { return x; } }
export class My${name} extends ${name} { m(x: ${type}) { return super.m(x); } n(x: string) { return super.n(x); } }`;
const files = { 'a.ts': family('A'), 'ab.ts': family('AB') };

it('lists the names for an unknown one', async () => {
  const { stderr, status } = await liskov(project(files), '--repair', 'guess');
  expect(stderr).toMatch(/no repair is named "guess". The names are accessor, .* and widen/);
  expect(status).toBe(2);
});

it('repairs and shows only the reports against one member', async () => {
  const folder = project(files);
  const { stdout, stderr, status } = await liskov(folder, '--fix', '--base', 'A.m');
  expect([read(folder, 'a.ts'), read(folder, 'ab.ts')]).toEqual([
    family('A', 'string | number'),
    family('AB'),
  ]);
  expect([stdout, stderr, status]).toEqual([
    'Fixed 1 report in 1 file. No problems in the 2 files checked.\n',
    '',
    0,
  ]);
});

it('takes a base for all of its members, and says if a name matches nothing', async () => {
  const { stdout, stderr } = await liskov(project(files), '--base', 'A', '--base', 'B');
  expect(stdout).toContain('2 errors');
  expect(stderr).toBe('liskov: --base B matches no report. Write it as the reports do.\n');
});

it('takes a base for its construction too', async () => {
  const code = `class Form { constructor() { this.prepare(); } prepare() {} }
export class Login extends Form { user!: string; prepare() { this.user = 'guest'; } }`;
  const { stdout } = await liskov(project({ 'a.ts': code }), '--base', 'Form');
  expect(stdout).toContain('liskov/no-erased-fields');
});

it('keeps the suppressions of other bases', async () => {
  const folder = project(files);
  await liskov(folder, '--suppress-all');
  await liskov(folder, '--fix', '--base', 'A', '--prune-suppressions');
  expect(Object.keys(JSON.parse(read(folder, 'liskov-suppressions.json')) as object)).toEqual([
    '$liskov',
    'ab.ts',
  ]);
  expect((await liskov(folder)).status).toBe(0);
});

it('gives the name, kind and command of each repair in JSON', async () => {
  const [{ messages }] = JSON.parse((await liskov(project(files), '-f', 'json')).stdout) as [
    { messages: object[] },
  ];
  expect(messages[0]).toMatchObject({
    repairs: [{ name: 'widen', kind: 'fix', proof: 'proved', command: 'liskov --fix' }],
  });
});
