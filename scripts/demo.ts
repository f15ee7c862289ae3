// Runs the command on `examples/`, then shows what `--fix` does to a copy of them.
import { cpSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { createTwoFilesPatch } from 'diff';
import { COMMAND } from './support/eslint.js';
import { CACHE, REPOSITORY, attempt } from './support/shell.js';

const [examples, copy] = [path.join(REPOSITORY, 'examples'), path.join(CACHE, 'demo')];

console.log('$ liskov --strict examples\n');
attempt(process.execPath, [COMMAND, '--strict', examples], { cwd: REPOSITORY, stdio: 'inherit' });

console.log('\nWhat `--fix` would change:\n');
rmSync(copy, { recursive: true, force: true });
cpSync(examples, copy, { recursive: true });
attempt(process.execPath, [COMMAND, '--strict', '--fix', copy]);
for (const file of readdirSync(path.join(examples, 'src'))) {
  const read = (folder: string): string => readFileSync(path.join(folder, 'src', file), 'utf8');
  const [name, before, after] = [`examples/src/${file}`, read(examples), read(copy)];
  if (before !== after)
    console.log(createTwoFilesPatch(name, name, before, after, '', '', { context: 2 }));
}
