import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { createProgram } from './workspace.js';

/** The source in a folder, by relative path. */
export function sourcesIn(folder: string): Record<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.[jt]s$/.test(name),
  );
  return Object.fromEntries(
    names.sort().map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]),
  );
}

export function errorCodesIn(folder: string, compilerOptions: ts.CompilerOptions = {}): number[] {
  const program = createProgram({ files: sourcesIn(folder), compilerOptions });
  return [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()].map(
    ({ code }) => code,
  );
}

export function javaScriptOf(code: string): string {
  return ts.transpile(code, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
    removeComments: true,
  });
}

/** Loads a module of a folder, with those that it imports. */
export function load(file: string, loaded = new Map<string, object>()): Record<string, unknown> {
  const found =
    [`${file}.ts`, `${file}.js`, `${file}/index.ts`].find((name) => existsSync(name)) ?? file;
  if (!loaded.has(found)) {
    loaded.set(found, {});
    const require = (name: string) => load(path.resolve(path.dirname(found), name), loaded);
    Reflect.apply(
      compileFunction(javaScriptOf(readFileSync(found, 'utf8')), ['exports', 'require']),
      undefined,
      [loaded.get(found), require],
    );
  }
  return loaded.get(found) as Record<string, unknown>;
}

export async function outcomeOf(run: unknown): Promise<string> {
  try {
    return inspect(await (run as (() => unknown) | undefined)?.(), { depth: 9 });
  } catch {
    return 'throws';
  }
}
