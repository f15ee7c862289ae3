import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { execute } from '../support/execute.js';
import { readSample } from '../support/projects.js';
import { repairsIn } from '../support/repairs.js';
import { compilerErrors, fix } from '../support/workspace.js';

const FOLDER = path.join(import.meta.dirname, '../samples/on-save');

it.each(
  readdirSync(FOLDER).filter((name) => !['tsconfig.json', 'hidden-extras.ts'].includes(name)),
)('%s is fixed neither on save nor by the command', (name) => {
  const { code, setup } = readSample(path.join(FOLDER, name));
  const repairs = repairsIn(code, setup).flat();
  expect(repairs).not.toEqual([]);
  expect(fix(code, setup)).toBe(code);
  const passed = repairs.filter(
    ({ kind, output }) => kind === 'fix' && compilerErrors(output, setup).length === 0,
  );
  expect(passed).toEqual([]);
});

it('keeps the list where the base counts its arguments', () => {
  const { code, setup } = readSample(path.join(FOLDER, 'hidden-extras.ts'));
  expect(execute(fix(code, setup)).probe?.()).toEqual([3]);
});
