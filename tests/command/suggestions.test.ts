// `--fix-suggestions` and `--repair`: repairs, with the calls that follow them in every project.
import { project, read } from '../integration/fresh-clone.js';
import { liskov } from '../support/command.js';
import { expect, it } from 'vitest';
import { FAULT, tsconfig } from '../integration/user-project.js';

const mailer = `export class Mailer { send(to: string) { return to; } }
export class Retrying extends Mailer { send(to: string, times: number, tag: string) { return to.repeat(times) + tag.trim(); } }`;

const projects = (call: string) => ({
  'lib/tsconfig.json': tsconfig(),
  'lib/index.ts': mailer,
  'app/tsconfig.json': tsconfig(),
  'app/main.ts': `import { Retrying } from '../lib';\n${call}`,
});

it('leaves a choice to --repair, and shows it in a dry run', async () => {
  const folder = project({ 'a.ts': FAULT });
  expect((await liskov(folder, '--fix-suggestions')).status).toBe(1);
  const { stdout } = await liskov(folder, '--repair', 'fall-back', '--fix-dry-run');
  expect(stdout).toContain("if (typeof code !== 'string') return super.read(code);");
  expect(read(folder, 'a.ts')).toBe(FAULT);
  expect((await liskov(folder, '--repair', 'fall-back')).stdout).toContain(
    'Fixed 1 report in 1 file. No problems',
  );
});

it('rewrites the calls and overrides in another project', async () => {
  const folder = project(
    projects(`export class Loud extends Retrying { send(to: string, times: number, tag: string) { return super.send(to, times + 1, tag); } }
new Loud().send('a', 2, 'b');`),
  );
  expect((await liskov(folder, '--repair', 'fall-back', 'lib')).stdout).toContain(
    'Fixed 1 report in 2 files.',
  );
  const main = read(folder, 'app/main.ts');
  expect(main).toContain('send(to: string, options?: { times: number; tag: string })');
  expect(main).toContain('super.send(to, { times: times + 1, tag })');
  expect(main).toContain("send('a', { times: 2, tag: 'b' })");
});

it.each([
  ['a spread call', projects("new Retrying().send(...(['a', 2, 'b'] as const));")],
  ['a component', { ...projects(''), 'app/App.vue': "<script>mailer.send('a', 2, 'b')</script>" }],
])('takes the next repair where %s cannot follow', async (_, files) => {
  const folder = project(files);
  expect((await liskov(folder, '--repair', 'fall-back')).status).toBe(0);
  expect(read(folder, 'lib/index.ts')).toContain('send(to: string, times?: number, tag?: string)');
  expect(read(folder, 'app/main.ts')).toBe(files['app/main.ts']);
});

it('migrates optional extras under prefer-options-object', async () => {
  const folder = project({
    'a.ts':
      'export class A { m() {} }\nexport class B extends A { m(fast = false) { void fast; } }',
    'b.ts': "import { B } from './a';\nnew B().m(true);",
  });
  await liskov(folder, '--fix-suggestions', '--rule', 'prefer-options-object: error');
  expect(read(folder, 'b.ts')).toContain('m({ fast: true })');
});

const decoder = (mark: string) => `export interface Decoder { decode(url${mark}: string): string }`;

const decoders = (call: string) => ({
  'lib/tsconfig.json': tsconfig(),
  'lib/decoder.ts': decoder('?'),
  'lib/png.ts': `import type { Decoder } from './decoder';
export class Png implements Decoder { decode(url: string) { return url.trim(); } }
export class Gif implements Decoder { decode(url: string) { return url.slice(1); } }
export const open = (decoder: Decoder) => decoder.decode('a');`,
  'app/tsconfig.json': tsconfig(),
  'app/main.ts': `import type { Decoder } from '../lib/decoder';\nexport const run = (decoder: Decoder) => ${call};`,
});

it('makes a parameter of the base required where every call passes it', async () => {
  const folder = project(decoders("decoder.decode('b')"));
  expect((await liskov(folder, '--repair', 'tighten-base')).stdout).toContain(
    'Fixed 2 reports in 1 file. No problems',
  );
  expect(read(folder, 'lib/decoder.ts')).toBe(decoder(''));
});

it('leaves the base where a call in another project omits it', async () => {
  const folder = project(decoders('decoder.decode()'));
  expect((await liskov(folder, '--repair', 'tighten-base')).stderr).toContain(
    'TS2554 in app/main.ts',
  );
  expect(read(folder, 'lib/decoder.ts')).toBe(decoder('?'));
});
