// `--suppress-all` and `--prune-suppressions`, which change only the entries that the run could judge.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { coversFolder, type Flags } from '../flags.js';
import { entriesOfKind, type Entry } from '../journal.js';
import { isWithin, shownPath } from '../paths.js';
import { isOwnRule } from '../results.js';
import { countIn } from '../tally.js';
import type { Allowance } from './legacy.js';
import type { Suppressions } from './store.js';

/** Whether the run would have checked a file of this name, had there been one. */
function isInScope({ paths, projects }: Flags, file: string): boolean {
  const targets = paths.length + projects.length > 0 ? paths : ['.'];
  return targets.some((given) => isWithin(file, path.resolve(given)));
}

export function updateSuppressions(
  suppressions: Suppressions,
  flags: Flags,
  journal: readonly Entry[],
  allowance: Allowance,
): Suppressions {
  const { root } = suppressions;

  const entries = new Map([...suppressions.entries].map(([name, own]) => [name, new Map(own)]));
  const checked = new Map(
    entriesOfKind(journal, 'checked')
      .filter(({ result }) => result.fatalErrorCount === 0)
      .map((entry) => [shownPath(entry.file, root), entry]),
  );
  const unjudged: string[] = [];
  for (const name of new Set([...entries.keys(), ...checked.keys()])) {
    const [file, entry] = [path.resolve(root, name), checked.get(name)];
    const stored = entries.get(name) ?? new Map<string, { count: number }>();
    const reported = entry?.result.messages.flatMap(({ ruleId }) => ruleId ?? []) ?? [];
    const isGone = !entry && isInScope(flags, file) && !existsSync(file);
    for (const rule of new Set([...stored.keys(), ...reported].filter(isOwnRule))) {
      const before = stored.get(rule)?.count ?? 0;
      const found = entry ? countIn(entry, rule) : 0;
      const isJudged =
        isGone || (entry && (found >= before || (entry.rules.includes(rule) && !entry.isInDoubt)));
      const most = flags.suppressions === 'record' ? found : before + allowance(file, rule);
      const count = isJudged ? Math.min(found, most) : before;
      if (!isJudged) unjudged.push(name);
      if (count > 0) stored.set(rule, { count });
      else stored.delete(rule);
    }
    entries.set(name, stored);
  }
  // Version 1 may stand for places in any file, so only a run that saw them all can retire it.
  const sawAll = unjudged.length === 0 && coversFolder(flags, root);
  return { ...suppressions, entries, isLegacy: suppressions.isLegacy && !sawAll };
}
