// The repairs of a report, with the commands that apply them.
import { commandFor } from '../../edits/repair-names.js';
import { isUnfinished, type Kind } from '../../edits/verdict.js';
import { groupBy, uniqueBy } from '../../support/collections.js';
import { counted } from '../../support/words.js';
import type { Place, Planned } from '../journal.js';
import { shownPath } from '../paths.js';
import { colors, diffLinesOf } from './frames.js';
import { visible } from './text.js';

/** The repairs that some flag applies, one for each name. */
export function applicable({ repairs }: Place): Planned[] {
  return uniqueBy(
    repairs.filter((repair) => !isUnfinished(repair)),
    ({ name }) => name,
  );
}

/** A choice is limited to its base, since each base is a decision of its own. */
export function commandOf({ kind, name }: Planned, base: string): string {
  if (kind === 'choice') return commandFor(name, base);
  return kind === 'fix' ? 'liskov --fix' : 'liskov --fix-suggestions';
}

/** The best repair with its diff, and then the commands for the others. */
export function wordRepairs(place: Place): string[] {
  const { bold } = colors;
  const [best = place.repairs[0], ...others] = applicable(place);
  if (!best) return [];
  const command = (repair: Planned): string =>
    `    $ ${visible(commandOf(repair, place.base.label))}`;
  const where = best.file === place.span.file ? '' : ` It edits ${shownPath(best.file)}.`;
  const label = isUnfinished(best) ? 'repair, to finish by hand' : best.kind;
  return [
    `  ${bold(`${label}:`)} ${visible(best.description + where)}`,
    ...diffLinesOf(best),
    ...(isUnfinished(best) ? [] : [command(best)]),
    ...(best.kind === 'choice' ? others : []).flatMap((other) => [
      `  ${bold('or:')} ${visible(other.description)}`,
      command(other),
    ]),
  ];
}

/** How many of the places each flag has a repair for. */
export function wordRepairable(places: readonly Place[]): string {
  const best = groupBy(places, (place) => applicable(place)[0]?.kind);
  const count = (kind: Kind): number => best.get(kind)?.length ?? 0;
  const [fixes, both] = [count('fix'), count('fix') + count('refactoring')];
  return [
    fixes > 0 && `--fix may repair ${fixes.toLocaleString('en')} of them.`,
    both > fixes &&
      `--fix-suggestions may repair ${both.toLocaleString('en')}${fixes > 0 ? '' : ' of them'}.`,
    count('choice') > 0 &&
      `${counted(count('choice'), 'place has', 'places have')} a repair that you must choose with --repair.`,
  ]
    .filter(Boolean)
    .join(' ');
}
