// Takes real calls of `super` out of teardown methods, and counts how many are then reported.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { DEVELOPMENT, lintProject } from '../support/eslint.js';
import { checkOut, type Library } from '../support/libraries.js';
import { verdict } from '../support/shell.js';

const TEARDOWN = /^(dispose|destroy|unsubscribe|ngOnDestroy|disconnectedCallback)$/;
const FOUND = 0.95;

export interface Seed {
  readonly place: string;
  readonly isFound: boolean;
}

/** Gives the line of each method that has lost its call. Lines stay where they are. */
function seedFile(name: string): number[] {
  const text = readFileSync(name, 'utf8');
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const lines = new Set<number>();
  let seeded = text;
  const visit = (node: ts.Node): void => {
    node.forEachChild(visit);
    if (!ts.isPropertyAccessExpression(node) || node.expression.kind !== ts.SyntaxKind.SuperKeyword)
      return;
    const method = ts.findAncestor(node, ts.isMethodDeclaration);
    if (!TEARDOWN.test(node.name.text) || method?.name.getText() !== node.name.text) return;
    const line = file.getLineAndCharacterOfPosition(method.name.getStart()).line + 1;
    // Another call of the same length, so that the method still does something of its own.
    const stand = `_${String(node.pos)}`.padEnd(node.getWidth(), '_');
    seeded = seeded.slice(0, node.getStart()) + stand + seeded.slice(node.end);
    lines.add(line);
  };
  visit(file);
  writeFileSync(name, seeded);
  return [...lines];
}

export function seedLibrary(library: Library, files: readonly string[]): Seed[] {
  const copy = checkOut(library, '-seeded');
  const seeds = files.flatMap((file) =>
    seedFile(path.join(copy, file)).map((line) => ({ file, line })),
  );
  if (seeds.length === 0) return [];
  const results = lintProject(DEVELOPMENT, 'recommended', copy, [
    ...new Set(seeds.map(({ file }) => file)),
  ]);
  return seeds.map(({ file, line }) => ({
    place: `${library.id} ${file}:${String(line)}`,
    isFound: results.some(
      ({ filePath, messages }) =>
        filePath === file &&
        messages.some(
          (found) => found.line === line && found.ruleId === 'liskov/no-missing-super-call',
        ),
    ),
  }));
}

export function checkSeeds(seeds: readonly Seed[]): void {
  const missed = seeds.filter(({ isFound }) => !isFound).map(({ place }) => place);
  const found = seeds.length - missed.length;
  const claim = `${String(found)} of ${String(seeds.length)} removed teardown calls are found`;
  verdict(found >= seeds.length * FOUND, [claim, ...missed].join('\n     '));
}
