// One bad part of a project never costs the rest.
import { expect, it } from 'vitest';
import { heirOf, project } from '../integration/fresh-clone.js';
import { FAULT, NARROWED, tsconfig } from '../integration/user-project.js';
import { check, liskov } from '../support/command.js';

const REPORT = `a.ts:2 ${NARROWED}`;

it.each([
  ['{\n  "compilerOptions": {', "tsconfig.json:2: '}' expected"],
  ['[]', 'must be an object'],
  [
    { extends: './.nuxt/tsconfig.json' },
    'generate docs/.nuxt/tsconfig.json (for docs/tsconfig.json)',
  ],
  [{ extends: '@tsconfig/node20/tsconfig.json' }, 'install @tsconfig/node20'],
  [{ references: [{ path: 'gone' }] }, 'generate docs/gone/tsconfig.json'],
  [{ files: ['gone.ts', 'a.ts'] }, 'generate docs/gone.ts'],
])('uses the config %j as far as it can be read', async (config, note) => {
  const found = await check(
    project({
      'app/tsconfig.json': tsconfig(),
      'app/a.ts': FAULT,
      'docs/tsconfig.json': config,
      'docs/a.ts': FAULT,
    }),
  );
  expect(found.reports).toEqual([`app/${REPORT}`, `docs/${REPORT}`]);
  expect(found.stderr).toContain(note);
  expect(found.stderr).toMatch(/^liskov: .*\n$/);
});

it('says in a few lines what many packages lack', async () => {
  const packages = Array.from({ length: 12 }, (_, index): [string, string | object][] => [
    [
      `p${String(index)}/tsconfig.json`,
      { extends: `preset-${String(index)}`, compilerOptions: { strict: false, lib: ['es5'] } },
    ],
    [`p${String(index)}/a.ts`, heirOf(`library-${String(index)}`)],
  ]);
  const { stdout, stderr, status } = await liskov(project(Object.fromEntries(packages.flat())));
  expect(stdout).toContain('12 classes have a base that did not resolve');
  expect(stderr.match(/^liskov: .* and 9 more/gm)).toHaveLength(3);
  expect([stderr.split('\n').length, status]).toEqual([4, 0]);
});

it('does not fail on a template outside every project', async () => {
  const { stderr, status } = await liskov(
    project({ 'a.ts': 'export {};', 'templates/b.ts': 'class {{name}} {}' }),
  );
  expect([stderr, status]).toEqual([
    'liskov: not checked, with a syntax error: templates/b.ts.\n',
    0,
  ]);
});

it("says how to run under Yarn Plug'n'Play", async () => {
  const folder = project({
    '.pnp.cjs': '',
    'tsconfig.json': { extends: '@tsconfig/node20/tsconfig.json' },
    'a.ts': FAULT,
  });
  const { reports, stderr } = await check(folder);
  expect(reports).toEqual([REPORT]);
  expect(stderr).toMatch(
    /^liskov: Yarn Plug'n'Play .*YARN_NODE_LINKER=node-modules yarn install.*\n$/,
  );
});

it.each(['pretty', 'github', 'stylish'])(
  'shows control characters as text, with the format %s',
  async (format) => {
    const code =
      "export class A { m(x: 'a\u202E' | 'b') {} }\n/* \u001B]0;title\u0007 */ export class B extends A { m(x: 'b') { x.trim(); } }";
    const { stdout, stderr } = await liskov(
      project({ 'a\u001B[2J.ts': code }),
      '-f',
      format,
      '--verbose',
    );
    expect(stdout).toContain('a\\x1b[2J.ts');
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\p{Bidi_Control}/u);
  },
);
