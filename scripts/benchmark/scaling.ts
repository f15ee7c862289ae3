import path from 'node:path';
import { DEVELOPMENT, lintProject } from '../support/eslint.js';
import { CACHE, verdict, writeFiles } from '../support/shell.js';
import { median } from './statistics.js';

/** The most that ten times the input may cost. */
export const BUDGET = 12;

export function lines(count: number, line: (id: string, previous: string) => string): string {
  return Array.from({ length: count }, (_, index) => line(String(index + 1), String(index))).join(
    '\n',
  );
}

interface Generated {
  readonly size: number;
  readonly generate: (size: number) => string;
  /** Each of its parts gets a report. The others get one, mostly at their end, which shows that the rules got that far. */
  readonly isFaulty?: boolean;
}

const PROJECTS: Record<string, Generated> = {
  fixable: {
    size: 200,
    isFaulty: true,
    generate: (size) => `class Base { run(a?: string) { return a; } }
${lines(size, (id) => `class C${id} extends Base { run(a: string) { return super.run(a); } } new C${id}().run('a');`)}`,
  },
  faulty: {
    size: 200,
    isFaulty: true,
    generate: (size) => `class Base { ${lines(size, (id) => `m${id}(a: string | number) {}`)} }
class Heir extends Base {
${lines(size, (id) => `m${id}(a: string) { a.trim(); }`)} }`,
  },
  classes: {
    size: 500,
    generate: (
      size,
    ) => `class Base<T> { constructor(public id: string) {} static of() { return new this('a'); } run(a: T | null, b?: number) {} }
${lines(size, (id) => `class C${id} extends Base<string> { constructor(id: string) { super(id); } run(a: unknown, b = ${id}) { super.run(String(a), b); } }`)}
class Last extends Base<string> { run(a: string) { a.trim(); } }`,
  },
  family: {
    size: 500,
    generate: (size) => `class Shape { area = 0 } class Painter { paint(shape: Shape) {} }
${lines(size, (id) => `class S${id} extends Shape { s${id} = 1 } class P${id} extends Painter { paint(shape: S${id}) { shape.s${id}.toFixed(); } }`)}`,
  },
  calls: {
    size: 500,
    generate: (
      size,
    ) => `interface Handler { name: string; run(a: string | null): void } declare function add(handler: Handler, options?: { order: number }): void;
${lines(size, (id) => `add({ name: 'h${id}', run(a: unknown) {} }, { order: ${id} });`)}
add({ name: 'last', run(a: string) { a.trim(); } });`,
  },
  members: {
    size: 500,
    generate: (
      size,
    ) => `class Base { last(a: string | null) {} ${lines(size, (id) => `m${id}(a: string, b?: number) {}`)} }
class Heir extends Base { ${lines(size, (id) => `m${id}(a: string | null, b?: number) {}`)}
last(a: string) { a.trim(); } }`,
  },
  depth: {
    size: 100,
    generate: (
      size,
    ) => `class C0<T> { constructor(public id: string) {} static of() { return new this('a'); } run(a: T | null) {} }
${lines(size, (id, previous) => `class C${id}<T> extends C${previous}<T> { constructor(id: string) { super(id); } run(a: T | null) { super.run(a); } own${id}() {} }`)}
class Last extends C${String(size)}<string> { run(a: string) { a.trim(); } }`,
  },
  diamonds: {
    size: 30,
    generate: (size) => `interface D0<T> { run(a: T | null): void }
${lines(size, (id, previous) => `interface L${id}<T> extends D${previous}<T> {} interface R${id}<T> extends D${previous}<T> {} interface D${id}<T> extends L${id}<T>, R${id}<T> { run(a: T | null): void }`)}
class Last implements D${String(size)}<string> { run(a: string) { a.trim(); } }`,
  },
};

/** The milliseconds that ESLint attributes to the rules, the checker's work for them included. */
function ruleTime(
  name: string,
  { generate, isFaulty }: Generated,
  size: number,
  rounds: number,
): number {
  const folder = path.join(CACHE, 'scaling', name);
  writeFiles(folder, {
    'src/generated.ts': `${generate(size)}\nexport {};\n`,
    'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2023'], types: [] } },
  });
  const measure = (): number => {
    const [result] = lintProject(DEVELOPMENT, 'recommended', folder, ['--stats', 'src']);
    const expected = isFaulty ? size : 1;
    if (result?.messages.length !== expected)
      throw new Error(`${name}: expected ${String(expected)} reports.`);
    const rules =
      result.stats?.times.passes.flatMap((pass) => Object.values(pass.rules ?? {})) ?? [];
    return rules.reduce((total, rule) => total + rule.total, 0);
  };
  return median(Array.from({ length: rounds }, measure));
}

export function benchmarkScaling(rounds: number): void {
  for (const [name, project] of Object.entries(PROJECTS)) {
    const { size } = project;
    const [small, large] = [
      ruleTime(name, project, size, rounds),
      ruleTime(name, project, size * 10, rounds),
    ];
    verdict(
      large / small <= BUDGET,
      `${name}: ${String(size)} take ${small.toFixed(0)} ms, ${String(size * 10)} take ${large.toFixed(0)} ms (${(large / small).toFixed(1)})`,
    );
  }
}
