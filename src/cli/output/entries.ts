import type { Linter } from 'eslint';
import { groupBy, type NonEmpty } from '../../support/collections.js';
import { counted } from '../../support/words.js';
import type { Excerpt, Location, Place } from '../journal.js';
import { type Folded, wordRemedy } from './causes.js';
import { colors, frameOf, wordLocation } from './frames.js';
import { labelsOf, wordRepairs } from './repairs.js';
import { visible } from './text.js';

// One cause as the terminal shows it: in full, in a line, or among those of one member of a base.

const LISTED_PLACES = 5;

const { bold, dim, red, yellow } = colors;

export function wordHead(span: Location, severity: Linter.Severity, rule: string): string {
  const level = severity === 2 ? red('error') : yellow('warning');
  return [wordLocation(span), level, ...(rule ? [dim(rule)] : [])].join('  ');
}

function wordBase({ label, span }: Excerpt): string {
  return `${visible(label)} in ${span ? wordLocation(span) : 'the standard library'}`;
}

function listPlaces(places: readonly Place[], isVerbose: boolean): string[] {
  const listed = isVerbose ? places : places.slice(0, LISTED_PLACES);
  const unlisted = places.length - listed.length;
  return [
    ...listed.map(({ span }) => `    ${wordLocation(span)}`),
    ...(unlisted > 0 ? [`    and ${String(unlisted)} more, which --verbose lists`] : []),
  ];
}

export function wordInFull({ severity, places }: Folded, isVerbose: boolean): string {
  const [first] = places;
  const { ruleId, message, base, inherited, help } = first;
  const isShared = places.length > 1;
  const method = isShared ? inherited?.span : undefined;
  return [
    wordHead(method ?? first.span, severity, ruleId),
    `  ${visible(message)}`,
    ...frameOf(method ?? first.span, true),
    `  ${bold('base:')} ${wordBase(base)}`,
    ...(base.span ? frameOf(base.span, false) : []),
    `  ${bold('help:')} ${help}`,
    ...wordRepairs(places),
    ...(isShared
      ? [
          `  ${counted(places.length, 'place')} have this cause${method ? ':' : '. The others:'}`,
          ...listPlaces(method ? places : places.slice(1), isVerbose),
        ]
      : []),
    ...(isShared || !first.isBaseOwn ? [`  ${visible(wordRemedy(places))}.`] : []),
  ].join('\n');
}

/** A line for each place. Very many with one cause would bury the others. */
export function wordInLines({ severity, places }: Folded): string {
  const listed = places.length > 2 * LISTED_PLACES ? places.slice(0, LISTED_PLACES) : places;
  const unlisted = places.length - listed.length;
  return [
    ...listed.map(
      ({ span, message, ruleId }) => `${wordHead(span, severity, ruleId)}  ${visible(message)}`,
    ),
    ...(unlisted > 0
      ? [`  and ${String(unlisted)} more with this cause, which --verbose lists`]
      : []),
  ].join('\n');
}

/** The causes that lie in one member of a base or make one decision, and the ways to settle them. */
export function wordDecision(causes: NonEmpty<Folded>): string {
  const [first] = causes[0].places;
  const others = causes.flatMap(({ places }) => places.slice(1));
  const all: NonEmpty<Place> = [first, ...causes.flatMap(({ places }) => places).slice(1)];
  const remedies = [...groupBy(all, ({ inherited }) => inherited?.label).values()].map(wordRemedy);
  return [
    `${bold(wordBase({ ...first.base, label: labelsOf(all).join(', ') }))}, ${counted(all.length, 'place')}`,
    ...causes.flatMap(({ severity, places: [{ span, ruleId, message }] }) => [
      `  ${wordHead(span, severity, ruleId)}`,
      `    ${visible(message)}`,
    ]),
    ...(others.length > 0 ? ['  The others:', ...listPlaces(others, false)] : []),
    ...wordRepairs(all, false),
    ...remedies.map((remedy) => `  ${bold('help:')} ${visible(remedy)}.`),
  ].join('\n');
}
