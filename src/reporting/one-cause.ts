// One cause gets one report. Each place works out the same group, so the order of files is no matter.
import type * as ts from 'typescript';
import type { Cause } from '../conventions/causes.js';
import { filesMentioning } from '../overrides/search.js';
import { cached, groupBy } from '../project/collections.js';
import { memoize, type Project } from '../project/project.js';
import { textOf } from '../syntax/nodes.js';
import { nearestFile } from '../syntax/source-files.js';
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

/** A cause of one problem. Equal causes have the same key and range. */
interface Claim<MessageId extends string> {
  readonly key: string;
  /** Where the other places are: in one file, or wherever one of these lines is mentioned. */
  readonly range: ts.SourceFile | string;
  readonly cause: Cause;
  readonly problem: Problem<MessageId>;
}

/** Makes the function that gives a file's problems with each shared cause reported once. */
export function oneForEachCause<MessageId extends string>(
  project: Project,
  search: Search<MessageId>,
): (file: ts.SourceFile) => Grouped<MessageId>[] {
  type Claims = readonly Claim<MessageId>[];
  const numbers = new Map<unknown, number>();
  const numberOf = (part: unknown): unknown =>
    numbers.get(part) ?? numbers.set(part, numbers.size).get(part);
  const claimsOf = cached((problem: Problem<MessageId>): Claims =>
    (problem.causes?.() ?? []).map((cause) => {
      const range = cause.words?.join('\n') ?? problem.node.getSourceFile();
      return { key: [cause.kind, ...cause.identity].map(numberOf).join(), range, cause, problem };
    }),
  );

  const claimsIn = cached((range: ts.SourceFile | string) => {
    const words = typeof range === 'string' ? range.split('\n') : [''];
    const files = typeof range === 'string' ? filesMentioning(project, words) : [range];
    const mentionsOne = (node: ts.Node): boolean =>
      words.some((word) => textOf(node).includes(word));
    const claims = files.flatMap((file) => search(file, mentionsOne)).flatMap(claimsOf);
    return groupBy(
      claims.filter((claim) => claim.range === range),
      ({ key }) => key,
    );
  });
  const alike = ({ key, range }: Claim<MessageId>): Claims => claimsIn(range).get(key) ?? [];
  const holds = cached((all: Claims) => all[0]?.cause.holds(all.map(({ cause }) => cause)));
  const sharedClaimOf = cached((problem: Problem<MessageId>) => {
    const claim = claimsOf(problem).find((one) => holds(alike(one)));
    return claim?.cause.yieldsToFix && hasFix(problem) ? undefined : claim;
  });
  const partAt = ({ problem }: Claim<MessageId>): string =>
    partOf(project, problem.node.getSourceFile());
  const groupsOf = cached((all: Claims) =>
    groupBy(
      all.filter((claim) => sharedClaimOf(claim.problem) === claim),
      partAt,
    ),
  );
  const isAmong = cached((all: Claims) => new Set(all));
  return (file) =>
    search(file, () => true).flatMap((problem): Grouped<MessageId>[] => {
      const claim = sharedClaimOf(problem);
      const all = claim ? alike(claim) : [];
      const group = claim && isAmong(all).has(claim) && groupsOf(all).get(partAt(claim));
      if (!group) return [problem];
      if (group[0] !== claim) return [];
      const others = group.slice(1).map((other) => other.problem.node);
      return [
        { ...problem, group: { cause: claim.cause, others, all: all.map(({ cause }) => cause) } },
      ];
    });
}
