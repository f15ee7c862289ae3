// Runs the command on each folder of `samples/repair-runs`, whose README has the convention.
import { cpSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { project } from '../integration/fresh-clone.js';
import { tsconfig } from '../integration/user-project.js';
import { liskov } from '../support/command.js';
import { errorCodesIn, load, outcomeOf, sourcesIn } from '../support/outcomes.js';

const FOLDER = path.join(import.meta.dirname, '../samples/repair-runs');
const OPTIONS = { allowJs: true, checkJs: true, experimentalDecorators: true };
/** The compiler's own error for an override, which may stay for as long as the report does. */
const INCOMPATIBLE = 2416;

it.each(readdirSync(FOLDER).filter((name) => !name.includes('.')))('%s', async (name) => {
  const folder = project({ 'tsconfig.json': tsconfig({ ...OPTIONS, noEmit: true }) });
  cpSync(path.join(FOLDER, name), folder, { recursive: true });
  const text = () => Object.values(sourcesIn(folder)).join('\n');
  const settings = (key: string) =>
    [...text().matchAll(new RegExp(`^// ${key}: (.*)$`, 'gm'))].map(([, value = '']) => value);
  const run = (entry: string) => outcomeOf(load(path.join(folder, 'main'))[entry]);
  const [flags = '--fix-suggestions'] = [...settings('run'), ...settings('try')];
  const preset = flags.includes('--strict') ? ['--strict'] : [];
  const isReported = async () =>
    (await liskov(folder, '--max-warnings', '0', ...preset)).status === 1;
  const same = await run('same');
  expect([same === 'throws', await isReported()]).toEqual([false, true]);

  expect((await liskov(folder, ...flags.split(' '))).status).not.toBe(2);
  const isLeft = await isReported();
  expect(errorCodesIn(folder, OPTIONS).filter((code) => !isLeft || code !== INCOMPATIBLE)).toEqual(
    [],
  );
  expect(await run('same')).toBe(same);
  for (const words of settings('has')) expect(text().replaceAll(/^\/\/.*$/gm, '')).toContain(words);
  if (isLeft) expect(settings('run')).toEqual([]);
  else expect(await run('viaBase')).not.toBe('throws');
});
