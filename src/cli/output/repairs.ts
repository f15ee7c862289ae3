// The repairs of a report, with the commands that apply them.
import { commandFor } from '../../edits/repair-names.js';
import { byTrust, isProvedFix, isUnfinished, type Kind, UNFINISHED } from '../../edits/verdict.js';
import { groupBy, type NonEmpty, sole, uniqueBy } from '../../support/collections.js';
import { counted } from '../../support/words.js';
import type { Place, Planned } from '../journal.js';
import { shownPath } from '../paths.js';
import { colors, diffLinesOf } from './frames.js';
import { visible } from './text.js';

/** The repairs that some flag applies, one for each name. */
function applicable({ repairs }: Place): Planned[] {
  return uniqueBy(
    repairs.filter((repair) => !isUnfinished(repair)),
    ({ name }) => name,
  );
}

/** A choice is limited to its base, since each base is a decision of its own. */
export function commandOf({ kind, name }: Planned, ...bases: string[]): string {
  if (kind === 'choice') return commandFor(name, ...bases);
  return kind === 'fix' ? 'liskov --fix' : 'liskov --fix-suggestions';
}

/** The member that some places are about, or its owner if they are about several. */
export function labelsOf(places: readonly Place[]): string[] {
  const labels = new Set(places.map(({ base }) => base.label));
  return [...groupBy(labels, (label) => /^[^.[]*/.exec(label)?.[0] ?? label)].map(
    ([owner, own]) => sole(own) ?? owner,
  );
}

/** The same for the places that one edit of a base would settle. A type parameter serves the most. */
export function decisionOf(place: Place): string | undefined {
  // A method that many classes inherit is one fault already.
  const inBase = place.inherited ? [] : applicable(place).filter(({ isOfBase }) => isOfBase);
  const repair = inBase.find(({ name }) => name === 'generic-base') ?? inBase[0];
  return repair && JSON.stringify([repair.file, repair.member, repair.edits, repair.description]);
}

/** Each repair with its command, the one that changes least first. That one and the base's show their diffs. */
export function wordRepairs(places: NonEmpty<Place>, showsOwnDiff = true): string[] {
  const { bold, dim } = colors;
  const offers = places.flatMap((place) => applicable(place).map((repair) => ({ place, repair })));
  const groups = [
    ...groupBy(offers, ({ repair }) => `${repair.name} ${repair.kind}`).values(),
  ].sort(
    (a, b) =>
      byTrust(a[0].repair, b[0].repair) ||
      Number(b[0].repair.isOfBase) * b.length - Number(a[0].repair.isOfBase) * a.length,
  );
  const [unfinished] = places[0].repairs;
  if (groups.length === 0)
    return unfinished && showsOwnDiff
      ? [
          `  ${bold('repair, to finish by hand:')} ${visible(unfinished.description)}`,
          ...diffLinesOf(unfinished),
        ]
      : [];
  const inBase = groups.find(([{ repair }]) => repair.isOfBase);
  const isSettled =
    groups[0]?.length === places.length && groups[0].every(({ repair }) => isProvedFix(repair));
  return groups.slice(0, isSettled ? 1 : undefined).flatMap((group, index) => {
    const [{ place, repair }] = group;
    const hasDiff = group === inBase || (index === 0 && showsOwnDiff);
    const label =
      repair.kind === 'fix' && !isProvedFix(repair) ? 'fix, if the compiler agrees' : repair.kind;
    const where =
      repair.file === place.span.file || !hasDiff ? '' : ` It edits ${shownPath(repair.file)}.`;
    const count = places.length > 1 ? `  ${dim(`# ${counted(group.length, 'place')}`)}` : '';
    return [
      `  ${bold(index > 0 ? 'or:' : `${label}:`)} ${visible(repair.description + where)}`,
      ...(hasDiff ? diffLinesOf(repair) : []),
      `    $ ${visible(commandOf(repair, ...labelsOf(group.map((one) => one.place))))}${count}`,
    ];
  });
}

/** How many of the places each flag has a repair for. */
export function wordRepairable(causes: readonly (readonly Place[])[]): string {
  const places = causes.flat();
  const open = causes
    .map((own) => own.filter((place) => !isProvedFix(applicable(place)[0] ?? UNFINISHED)))
    .filter(({ length }) => length > 0);
  const best = groupBy(places, (place) => applicable(place)[0]?.kind);
  const count = (kind: Kind): number => best.get(kind)?.length ?? 0;
  const [fixes, both] = [count('fix'), count('fix') + count('refactoring')];
  return [
    fixes > 0 && `--fix may repair ${fixes.toLocaleString('en')} of them.`,
    both > fixes &&
      `--fix-suggestions may repair ${both.toLocaleString('en')}${fixes > 0 ? '' : ' of them'}.`,
    open.flat().length > open.length &&
      `${counted(open.flat().length, 'place')} come down to ${counted(open.length, 'decision')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
