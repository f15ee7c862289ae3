// Loaded into a measured ESLint process. Prints what the process and its children used.
import { existsSync, readFileSync, readdirSync } from 'node:fs';

export interface Usage {
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
}

const TICKS_PER_SECOND = 100;

/** The native checker is a child process, which only Linux lets us look into. */
function childUsage(): Usage[] {
  const tasks = existsSync('/proc/self/task') ? readdirSync('/proc/self/task') : [];
  const read = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '');
  return tasks
    .flatMap((task) => read(`/proc/self/task/${task}/children`).split(' ').filter(Boolean))
    .map((id) => {
      const [user = 0, system = 0] =
        read(`/proc/${id}/stat`).split(') ').at(-1)?.split(' ').slice(11).map(Number) ?? [];
      const peak = Number(/VmHWM:\s*(\d+)/.exec(read(`/proc/${id}/status`))?.[1] ?? 0);
      return { cpuSeconds: (user + system) / TICKS_PER_SECOND, peakMegabytes: peak / 1024 };
    });
}

process.prependListener('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const parts = [
    { cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakMegabytes: maxRSS / 1024 },
    ...childUsage(),
  ];
  const sum = (key: keyof Usage): number => parts.reduce((total, part) => total + part[key], 0);
  console.error(
    `USAGE ${JSON.stringify({ cpuSeconds: sum('cpuSeconds'), peakMegabytes: sum('peakMegabytes') })}`,
  );
});
