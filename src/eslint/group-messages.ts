import path from 'node:path';
import { isProvedFix } from '../edits/verdict.js';
import { nonEmpty, type NonEmpty } from '../support/collections.js';
import type { Project } from '../support/project.js';
import { sentenceList } from '../support/words.js';
import type { Data } from './offers.js';
import { type Group, groupsOf } from './patterns.js';
import { ownOffersOf, type Problem } from './reporter.js';

// One report for the places of a file that share a pattern.

/** The message of every rule for a report that stands for several places. */
export const SHARED = '{{message}}{{others}}';

const NAMED_PLACES = 3;

/** A report, and each place that it stands for, its own first. */
export interface Reported extends Problem<string> {
  readonly places: NonEmpty<Problem<string>>;
}

type Messages = Readonly<Record<string, string>>;

/** The text that ESLint would make of a message. */
export function formatMessage(messages: Messages, messageId: string, data: Data): string {
  return (messages[messageId] ?? '').replaceAll(/\{\{(\w+)\}\}/g, (_, name: string) =>
    String(data[name]),
  );
}

function wordOthers(others: readonly Problem<string>[]): string {
  const places = others.map(({ node }) => {
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    return `${path.basename(file.fileName)}:${String(line + 1)}`;
  });
  return ` The same at ${sentenceList([...new Set(places)], NAMED_PLACES)}.`;
}

function reportFor(group: Group<Problem<string>>, messages: Messages): Reported {
  const { places } = group;
  const [first, ...rest] = places;
  const { node, base, messageId, data } = first;
  const others = wordOthers(rest);
  const own = first.wordGroup?.(group);
  if (own) return { node, base, places, messageId: own.messageId, data: { ...own.data, others } };
  const message = formatMessage(messages, messageId, { ...data, base: base.label });
  return { ...first, places, messageId: 'shared', data: { ...data, message, others } };
}

export function reportEach(problem: Problem<string>): Reported {
  return { ...problem, places: [problem] };
}

export function reportGroups(
  project: Project,
  problems: readonly Problem<string>[],
  messages: Messages,
): Reported[] {
  const groups =
    problems.length > 1 ? groupsOf(problems, ({ patterns }) => patterns?.() ?? []) : [];
  const reports = groups.flatMap(({ kind, places: all }) => {
    // A stale `?` keeps its own report, so that a fix on save reaches it.
    const places = nonEmpty(
      kind === 'nullish'
        ? all.filter(
            (place) => !ownOffersOf(project, place).some(({ repair }) => isProvedFix(repair)),
          )
        : all,
    );
    return places && places.length > 1 ? reportFor({ kind, places }, messages) : [];
  });
  const grouped = new Set(reports.flatMap(({ places }) => places));
  return [...reports, ...problems.filter((problem) => !grouped.has(problem)).map(reportEach)];
}
