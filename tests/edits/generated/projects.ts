// Projects of several files, for the command: a family, and calls of it from another module.
import fc from 'fast-check';
import type ts from 'typescript';
import { FLAGS, SHARED, importsFor, members } from './programs.js';

/** The base's parameters, the subclass's, its arguments of `super`, and the calls that it takes. */
const CONSTRUCTORS: [base: string, own: string, passed: string, calls: string[]][] = [
  ['a: string', 'a: string, readonly times: number', 'a', ["'a', 2", "'a', next()"]],
  ['a: string', 'readonly times: number, a: string', 'a', ["2, 'a'", "next(), 'a'"]],
  ['a: string', 'readonly times = 1, a: string', 'a', ["2, 'a'", "undefined, 'a'"]],
  ['a: string', 'a: string, readonly times: number, readonly loud: boolean', 'a', ["'a', 2, true"]],
  ['a: string', 'readonly pet: Dog | undefined, a: string', 'a', ["REX, 'a'", "undefined, 'b'"]],
  ['a: string', 'readonly times = 1, a: string', 'a', ['next(), show(next())', "2, 'a'"]],
  ['a: string, b = 1', 'a: string, b: number', 'a', ["'a', 5"]],
  [
    'a: string, b?: number',
    'a: string, readonly times: number, b?: number',
    'a, b',
    ["'a', 2", "'a', 2, 3"],
  ],
  ['a: string, b = 1', '...args: [string, number]', '...args', ["'a', 5"]],
];

/** How `user.ts` reaches the subclass: its imports, and the expression. */
const IMPORTS: [statement: string, expression: string][] = [
  ["import { Sub } from './main';", 'Sub'],
  ["import { Sub as Other } from './main';", 'Other'],
  ["import Other from './main';", 'Other'],
  ["import * as all from './main';", 'all.Sub'],
  ["import * as all from './main';", "all['Sub']"],
  ["import { Renamed } from './index';", 'Renamed'],
  ["import { nested } from './index';", 'nested.default'],
  ["import { Sub } from './link/main';", 'Sub'],
  ['', "(await import('./main')).Sub"],
  ["import { Sub } from './main';\nclass Leaf extends Sub {}", 'Leaf'],
  ["import { Sub } from './main';\nconst Kind = Sub;", 'Kind'],
];

interface Family {
  base: string;
  own: string;
  /** Calls of `SUB` that its own signature allows, and those that only the base's does. */
  calls: string[];
  viaBase: string[];
}

// Each body starts with `visit()`, so that a call which skips it shows.
const methods = members.map(({ base, own, kept, lost, followed = [] }): Family => ({
  base,
  own: `override ${own.replace('): string { ', '): string { visit(); ')}`,
  calls: [
    ...[...kept, ...followed].map((call) => `new SUB().m(${call})`),
    ...kept.map((call) => `(new SUB() as Base).m(${call})`),
  ],
  viaBase: lost.map((call) => `new SUB().m(${call})`),
}));

const constructors = fc.constantFrom(...CONSTRUCTORS).map(([base, own, passed, calls]): Family => ({
  base: `readonly given: string;
  constructor(${base}) { this.given = show([${base.includes('b') ? 'a, b' : 'a'}]); }
  static make() { return new this('made'); }`,
  own: `constructor(${own}) { super(${passed}); visit(); }`,
  calls: calls.map((call) => `new SUB(${call})`),
  viaBase: ['SUB.make()'],
}));

export interface GeneratedProject {
  /** `link` is a link to the project's own folder, where a file imports from it. */
  files: Record<string, string>;
  isPrivate: boolean;
  compilerOptions: ts.CompilerOptions;
  /** JavaScript expressions over `SUB` and the exports of `base.ts`. */
  viaBase: string[];
}

export const projects: fc.Arbitrary<GeneratedProject> = fc
  .record({
    family: fc.oneof({ weight: 3, arbitrary: methods }, { weight: 1, arbitrary: constructors }),
    importing: fc.constantFrom(...IMPORTS),
    hasSibling: fc.boolean(),
    isPrivate: fc.boolean(),
    compilerOptions: fc.constantFrom(...FLAGS),
  })
  .map(({ family, importing: [statement, expression], hasSibling, ...settings }) => {
    const { base, own, calls, viaBase } = family;
    const subclass = (name: string) => {
      const code = `${own.includes('Pair') ? 'type Pair = [string, number];\n' : ''}export class ${name} extends Base {\n  ${own}\n}\n`;
      return importsFor(code) + code;
    };
    const runs = calls
      .map((call) => `  async () => ${call.replace('SUB', expression)},\n`)
      .join('');
    return {
      ...settings,
      viaBase,
      files: {
        'base.ts': `${SHARED}export class Base {\n  ${base}\n}\n`,
        'main.ts': `${subclass('Sub')}export default Sub;\n`,
        'index.ts': "export { Sub as Renamed } from './main';\nexport * as nested from './main';\n",
        'user.ts': `${importsFor(runs)}${statement}\nexport const calls = [\n${runs}];\n`,
        ...(hasSibling && { 'sibling.ts': subclass('Sibling') }),
      },
    };
  });
