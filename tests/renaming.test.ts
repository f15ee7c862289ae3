// No verdict by spelling: a report depends on no name, but for those that a rule's page lists.
import { readFileSync, readdirSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';
import liskov from '../src/index.js';
import { findAll } from '../src/syntax/nodes.js';
import { cases } from './support/cases.js';
import { compilerErrors, createProgram, lint } from './support/workspace.js';

const wordsIn = (text: string) => text.match(/[\w$]+/g) ?? [];

/** The names that the pages list in tables, and those that the standard library declares. */
const KEPT = new Set([
  ...readdirSync('docs/rules').flatMap((page) =>
    wordsIn(readFileSync(`docs/rules/${page}`, 'utf8').match(/^\|.*/gm)?.join() ?? ''),
  ),
  ...createProgram({ files: { 'a.ts': '' } })
    .getSourceFiles()
    .flatMap((file) =>
      findAll(file, ts.isIdentifier)
        .filter((name) => !isParameterName(name, file))
        .map(({ text }) => text),
    ),
  ...['this', 'undefined', 'arguments', 'const', 'target', 'globalThis'],
]);

function isParameterName({ end }: ts.Identifier, { text }: ts.SourceFile) {
  const before = text.slice(text.lastIndexOf('\n', end), end);
  return before.split('(').length > before.split(')').length;
}

/** Each new name has a part that once decided a verdict. Parameters keep their words and underscores. */
function renamed(code: string) {
  const file = ts.createSourceFile('a.ts', code, ts.ScriptTarget.Latest, true);
  const names = findAll(file, ts.isIdentifier);
  const isSpelledOut = (node: ts.Node): node is ts.StringLiteralLike =>
    ts.isStringLiteralLike(node);
  const quoted = [
    ...findAll(file, isSpelledOut).map(({ text }) => text),
    ...(code.match(/@\w+ .*/g) ?? []).flatMap(wordsIn),
  ];
  const parameters = names
    .filter(({ parent }) => ts.isParameter(parent) || ts.isBindingElement(parent))
    .map(({ text }) => text);
  const rename = (name: string) => {
    if (parameters.includes(name) || parameters.includes(`_${name}`)) return `${name}9`;
    return /^[A-Z]/.test(name) ? `my${name}Parameters` : `_prototype${name}Shutdown`;
  };
  return names
    .filter(
      ({ text }) =>
        ![text, text.replace(/^_+/, '')].some((name) => KEPT.has(name) || quoted.includes(name)),
    )
    .reduceRight(
      (text, name) => text.slice(0, name.getStart()) + rename(name.text) + text.slice(name.end),
      code,
    );
}

it.each(cases)('$name gets the same reports under other names', ({ code }) => {
  const other = renamed(code);
  expect(other).not.toBe(code);
  expect(compilerErrors(other)).toEqual([]);
  const reports = (text: string) =>
    lint(text).map(({ line, ruleId, messageId }) => [line, ruleId, messageId]);
  expect(reports(other)).toEqual(reports(code));
});

it.each([
  [
    'cache',
    'prototypeCache',
    'class A { open = true; dispose() { this.open = false; } } class B extends A { NAME = new A(); dispose() { this.NAME.dispose(); } }',
  ],
  [
    'QueryArgs',
    'QueryParameters',
    'type NAME = any[]; class A { m(text: string) {} } class B extends A { m(...all: NAME) { super.m(all[0]); } }',
  ],
  [
    'apply',
    '_apply',
    'interface Host { id: 1 } interface Rich extends Host { more: 1 } class A { constructor(host: Host) {} NAME(host: Host) {} } class B extends A { constructor(host: Rich) { super(host); } NAME(host: Rich) {} }',
  ],
])('reports alike under the names %s and %s', (one, other, code) => {
  const { rules } = liskov.configs.recommended;
  expect([one, other].map((name) => lint(code.replaceAll('NAME', name), { rules }).length)).toEqual(
    [1, 1],
  );
});
