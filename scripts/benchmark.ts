// Measures what the plugin costs. Usage: npm run benchmark -- [--rounds 5] [tsc|tsc7|idle|typed|warm|scaling|repairing|monorepo|native...]
import os from 'node:os';
import { parseArgs } from 'node:util';
import { benchmarkCold } from './benchmark/cold.js';
import { benchmarkMonorepo } from './benchmark/monorepo.js';
import { benchmarkRepairing } from './benchmark/repairing.js';
import { benchmarkScaling } from './benchmark/scaling.js';
import { benchmarkWarm } from './benchmark/warm.js';
import { DEVELOPMENT } from './support/eslint.js';
import { LIBRARIES } from './support/libraries.js';
import { NEWEST, installToolchain } from './support/toolchains.js';

/** The three largest libraries by lines, each with a file that has overrides and reports. */
const EDITED_FILES = new Map([
  ['monaco', 'vs/base/common/worker/webWorker.ts'],
  ['typeorm', 'cache/DbQueryResultCache.ts'],
  ['maplibre', 'style/style_layer/line_style_layer.ts'],
]);

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
const isWanted = (part: string): boolean => positionals.length === 0 || positionals.includes(part);
const largest = LIBRARIES.filter(({ id }) => EDITED_FILES.has(id));

console.log(
  `${String(os.availableParallelism())} × ${os.cpus()[0]?.model ?? 'CPU'}, Node ${process.version}, median of ${values.rounds}`,
);
const bases = ['tsc', 'tsc7', 'idle', 'typed'].filter(isWanted);
if (bases.length > 0)
  for (const library of largest) benchmarkCold(DEVELOPMENT, library, rounds, bases);
if (isWanted('warm')) {
  for (const library of largest)
    await benchmarkWarm(library, EDITED_FILES.get(library.id) ?? '', rounds);
}
if (isWanted('scaling')) benchmarkScaling(rounds);
if (isWanted('repairing')) benchmarkRepairing(rounds);
if (isWanted('monorepo')) largest.filter(({ id }) => id === 'maplibre').forEach(benchmarkMonorepo);
if (isWanted('native')) {
  const toolchain = { ...installToolchain(NEWEST), isNative: true };
  for (const library of largest) benchmarkCold(toolchain, library, rounds, ['idle']);
}
