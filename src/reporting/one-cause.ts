// One cause gets one report. Each place works out the same group, so the order of files is no matter.
import type * as ts from 'typescript';
import type { Cause } from '../conventions/causes.js';
import { getOrCreate, groupBy, type NonEmpty } from '../project/collections.js';
import { memoize, type Project } from '../project/project.js';
import { textOf } from '../syntax/nodes.js';
import { nearestFile, ownFilesOf } from '../syntax/source-files.js';
import { hasFix, type Problem } from './reporter.js';

/** The problems of one rule, at one set of options, in the nodes of a file that pass a test. */
export type Search<MessageId extends string> = (
  file: ts.SourceFile,
  isOfInterest: (node: ts.Node) => boolean,
) => readonly Problem<MessageId>[];

/** A problem that stands for others too. */
export interface Grouped<MessageId extends string> extends Problem<MessageId> {
  readonly group?: {
    readonly cause: Cause;
    readonly others: readonly ts.Node[];
    readonly all: readonly Cause[];
  };
}

/**
 * A program also holds files that are linted under another config, where the group may look
 * different. A report there cannot be relied on, so each part gets one of its own.
 */
const partOf = memoize(({ program }, file: ts.SourceFile): string =>
  [program.getRootFileNames().includes(file.fileName), nearestFile(file, 'tsconfig.json')].join(),
);

/** Makes the function that gives a file's problems with each shared cause reported once. */
export function oneForEachCause<MessageId extends string>(
  project: Project,
  search: Search<MessageId>,
): (file: ts.SourceFile) => Grouped<MessageId>[] {
  const numbers = new Map<unknown, number>();
  const keyOf = ({ kind, identity, words }: Cause, { node }: Problem<MessageId>): string =>
    [kind, ...identity, words ? 'project' : node.getSourceFile()]
      .map((part) => numbers.get(part) ?? numbers.set(part, numbers.size).get(part))
      .join();
  const causes = new Map<Problem<MessageId>, readonly (readonly [string, Cause])[]>();
  const causesAt = (problem: Problem<MessageId>): readonly (readonly [string, Cause])[] =>
    getOrCreate(causes, problem, () =>
      (problem.causes?.() ?? []).map((cause) => [keyOf(cause, problem), cause]),
    );

  const patterns = new Map<
    string,
    { places: Problem<MessageId>[]; all: Cause[]; holds: boolean }
  >();
  const patternOf = (
    [key, { words, holds }]: readonly [string, Cause],
    { node }: Problem<MessageId>,
  ): NonNullable<ReturnType<typeof patterns.get>> =>
    getOrCreate(patterns, key, () => {
      const mentionsIt = (other: ts.Node): boolean =>
        words?.some((word) => textOf(other).includes(word)) ?? true;
      const files = words ? ownFilesOf(project).filter(mentionsIt) : [node.getSourceFile()];
      const named = files
        .flatMap((file) => search(file, mentionsIt))
        .flatMap((place) =>
          causesAt(place).flatMap(([other, cause]) => (other === key ? { place, cause } : [])),
        );
      const all = named.map(({ cause }) => cause);
      return { places: named.map(({ place }) => place), all, holds: holds(all) };
    });
  const sharedCauseOf = (problem: Problem<MessageId>): readonly [string, Cause] | undefined => {
    const found = causesAt(problem).find((cause) => patternOf(cause, problem).holds);
    return found?.[1].yieldsToFix && hasFix(problem) ? undefined : found;
  };

  const groups = new Map<string, Map<string, NonEmpty<Problem<MessageId>>>>();
  const partAt = ({ node }: Problem<MessageId>): string => partOf(project, node.getSourceFile());
  return (file) =>
    search(file, () => true).flatMap((problem): Grouped<MessageId>[] => {
      const shared = sharedCauseOf(problem);
      if (!shared) return [problem];
      const [key, cause] = shared;
      const { places, all } = patternOf(shared, problem);
      const parts = getOrCreate(groups, key, () =>
        groupBy(
          places.filter((place) => sharedCauseOf(place)?.[0] === key),
          partAt,
        ),
      );
      const members = parts.get(partAt(problem));
      if (!members?.includes(problem)) return [problem];
      const others = members.slice(1).map(({ node }) => node);
      return members[0] === problem ? [{ ...problem, group: { cause, others, all } }] : [];
    });
}
