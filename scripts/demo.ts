// Lints `examples/`, then shows what `--fix` would do. Nothing is written.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createTwoFilesPatch } from 'diff';
import { ESLint } from 'eslint';
import { REPOSITORY } from './support/shell.js';

const cwd = path.join(REPOSITORY, 'examples');
const eslint = new ESLint({ cwd });
const formatter = await eslint.loadFormatter('stylish');
console.log(await formatter.format(await eslint.lintFiles('.')));

console.log('What `eslint --fix` would change:\n');
for (const { filePath, output } of await new ESLint({ cwd, fix: true }).lintFiles('.')) {
  if (output === undefined) continue;
  const name = path.relative(REPOSITORY, filePath);
  console.log(
    createTwoFilesPatch(name, name, readFileSync(filePath, 'utf8'), output, '', '', { context: 2 }),
  );
}
