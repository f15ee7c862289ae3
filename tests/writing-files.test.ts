import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { writeWhole } from '../src/cli/files.js';

it('changes no file, and leaves no draft, if one of them cannot be written', () => {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'liskov-'));
  onTestFinished(() => {
    rmSync(folder, { recursive: true });
  });
  const [first, second] = [path.join(folder, 'a.ts'), path.join(folder, 'gone/b.ts')];
  writeFileSync(first, 'old');
  const texts = new Map([first, second].map((file) => [file, 'new']));
  expect(() => {
    writeWhole(texts);
  }).toThrow(/^cannot write .*gone.b\.ts/);
  expect(readFileSync(first, 'utf8')).toBe('old');
  expect(readdirSync(folder)).toEqual(['a.ts']);
});
