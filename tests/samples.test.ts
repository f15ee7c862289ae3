import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import liskov from '../src/index.js';
import { expectationsIn, reportedLines } from './support/cases.js';
import { readSample } from './support/projects.js';
import { lint } from './support/workspace.js';

const samples = ['conventions', 'lifecycle', 'missed', 'plain-faults', 'sound', 'strict'].flatMap(
  (folder) =>
    readdirSync(path.join(import.meta.dirname, 'samples', folder))
      .filter((name) => !/\.(json|d\.ts)$/.test(name))
      .map((name) => `${folder}/${name}`),
);

it.each(samples)('%s gets exactly the marked reports', (name) => {
  const { setup } = readSample(path.join(import.meta.dirname, 'samples', name));
  const sources = Object.entries(setup.files).filter(([file]) => /(?<!\.d)\.[jt]s$/.test(file));
  expect(sources).not.toEqual([]);
  for (const [filename, code] of sources) {
    const messages = lint(code, {
      ...setup,
      filename,
      rules: liskov.configs[name.startsWith('strict/') ? 'strict' : 'recommended'].rules,
    });
    expect(reportedLines(messages)).toEqual(expectationsIn(code));
  }
});
