import { runInThisContext } from 'node:vm';
import ts from 'typescript';

/** Runs a module and gives its exports. */
export function execute(code: string): Record<string, (() => unknown) | undefined> {
  const javascript = ts.transpile(code, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2023,
  });
  const exports = {};
  (runInThisContext(`(exports) => { 'use strict'; ${javascript}\n}`) as (target: object) => void)(
    exports,
  );
  return exports;
}
