import type { ParserServices, TSESLint } from '@typescript-eslint/utils';
import type * as ts from 'typescript';
import { commandFor } from '../edits/repair-names.js';
import type { Repair } from '../edits/repair.js';
import type { Edit } from '../edits/text/apply.js';
import { byTrust, isProvedFix, isUnfinished } from '../edits/verdict.js';
import type { Base } from '../model/bases/shapes.js';
import { allDefined, getOrCreate } from '../support/collections.js';
import type { Project } from '../support/project.js';
import { isInJavaScript } from '../syntax/declarations.js';
import { isVisibleOutside } from '../syntax/exports.js';
import { type Data, type Offer, type Usable, usableOffers, wordRemaining } from './offers.js';
import type { Group, Pattern } from './patterns.js';
import { locate, locateNode, type Range } from './positions.js';
import { rulesWithReports } from './unchecked.js';

/** What a report has in common with every other that one change in a base would settle. */
interface Cause {
  /** Left out, it is the base that the message names. */
  readonly base?: Base;
  /** The parameter or field. */
  readonly name?: string;
  /** That change, as advice for the base's authors. */
  readonly remedy?: string;
  /** The faulty method or its parameter, where the reported class only inherits it. */
  readonly inherited?: Base;
}

export interface GroupMessage {
  readonly messageId: string;
  readonly data: Data;
}

export interface Problem<MessageId extends string> {
  readonly node: ts.Node;
  /** What the subtype falls short of. Its label is `{{base}}` in the messages. */
  readonly base: Base;
  readonly messageId: MessageId;
  readonly data?: Data;
  /** It looks like a design, though faults of its kind tend to fail. */
  readonly mayBeMeant?: boolean;
  /** In the place of the rule's line of help. */
  readonly ownHelp?: string;
  readonly cause?: () => Cause;
  /** What it may have in common with other places of its file, in order of preference. */
  readonly patterns?: () => readonly Pattern[];
  /** The message for a group that starts here, where that is not its own. */
  readonly wordGroup?: (group: Group<Problem<string>>) => GroupMessage | undefined;
  /** Among those with one verdict, in order of preference. */
  readonly offers?: () => readonly Offer<MessageId>[];
  /** The repairs of the base. An editor asks for those that its own file can tell. */
  readonly baseOffers?: (within: ts.SourceFile | undefined) => readonly Offer<MessageId>[];
}

/** Planning a repair is slow, so it is done when asked for, and once. */
const knownOffers = new WeakMap<object, Usable<string>[]>();

export function ownOffersOf(project: Project, { node, offers }: Problem<string>): Usable<string>[] {
  return offers
    ? getOrCreate(knownOffers, offers, () => usableOffers(project, node, offers()))
    : [];
}

/** The most trusted first. A body that copes needs no other base, and else the base comes first. */
export function offersOf(
  project: Project,
  problem: Problem<string>,
  within?: ts.SourceFile,
): Usable<string>[] {
  const own = ownOffersOf(project, problem);
  const mayEditBase =
    !own.some(({ repair }) => isProvedFix(repair)) &&
    (!within || problem.base.declaration?.getSourceFile() === within);
  const inBase = (mayEditBase && problem.baseOffers?.(within)) || [];
  return [...usableOffers(project, problem.node, inBase), ...own].sort((a, b) =>
    byTrust(a.repair, b.repair),
  );
}

export type Report<MessageId extends string> = (problem: Problem<MessageId>) => void;

interface Suggestion {
  readonly messageId: string;
  readonly data: Data;
  readonly edits: readonly Edit[];
}

/** What an editor gets with a report. `place` gives an offer's edits in the linted text, if they suit it. */
export function editorRepairsOf(
  project: Project,
  problem: Problem<string>,
  autofix: boolean,
  place: (repair: Repair) => readonly Edit[] | undefined = ({ edits }) => edits,
): { fix: readonly Edit[] | undefined; suggestions: Suggestion[] } {
  const { node, base } = problem;
  const file = node.getSourceFile();
  const usable = offersOf(project, problem, file).flatMap((offer) => {
    const edits = (offer.repair.base ?? node).getSourceFile() === file && place(offer.repair);
    return edits ? [{ ...offer, edits }] : [];
  });
  const safe = autofix ? usable.find(({ repair }) => isProvedFix(repair)) : undefined;
  const suggestions = usable
    .filter((offer) => offer !== safe)
    // No compiler is asked here, so one that leaves nothing to check comes first.
    .sort((a, b) => Number(leavesWork(a.repair)) - Number(leavesWork(b.repair)))
    .map((offer) => ({
      messageId: offer.messageId,
      data: {
        ...problem.data,
        base: base.label,
        ...offer.data,
        remaining: wordRemaining(offer) + wordOtherFiles(offer, problem),
      },
      edits: offer.edits,
    }));
  return { fix: safe?.edits, suggestions };
}

function fixerOf(edits: readonly Edit[]): TSESLint.ReportFixFunction {
  return (fixer) => edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}

/** Turns the findings in one file into ESLint's reports. */
export function reporterFor(
  context: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
  services: ParserServices,
  project: Project,
  autofix: boolean,
): Report<string> {
  return (problem) => {
    const { node, base, messageId, data } = problem;
    const { sourceCode } = context;
    const range = locateNode(sourceCode, services, node);
    if (!range) return;
    const isPlain = isPlainScript(sourceCode, node, range);
    const { fix, suggestions } = editorRepairsOf(
      project,
      problem,
      autofix,
      ({ edits, suitsJavaScript }) =>
        isPlain && !suitsJavaScript
          ? undefined
          : placeEdits(sourceCode, services, node.getSourceFile(), edits),
    );
    rulesWithReports(context).add(context.id);
    context.report({
      loc: {
        start: sourceCode.getLocFromIndex(range[0]),
        end: sourceCode.getLocFromIndex(range[1]),
      },
      messageId,
      data: { ...data, base: base.label },
      fix: fix && fixerOf(fix),
      suggest: suggestions.map(({ edits, ...offer }) => ({ ...offer, fix: fixerOf(edits) })),
    });
  };
}

/** A rule rewrites only its own file, so the text names the command that does it all. */
function wordOtherFiles({ name, repair }: Usable<string>, { node, base }: Problem<string>): string {
  if (!repair.change || !isVisibleOutside(node.getSourceFile())) return '';
  const command = isUnfinished(repair)
    ? ''
    : `; \`${commandFor(name, base.label)}\` rewrites those too`;
  return `. Uses in other files are left as they are${command}`;
}

function leavesWork(repair: Repair): boolean {
  return isUnfinished(repair) || !!repair.tasks?.length;
}

/** JavaScript in a component, which the parser hands to the compiler as TypeScript. */
function isPlainScript(
  { text }: Readonly<TSESLint.SourceCode>,
  node: ts.Node,
  [start]: Range,
): boolean {
  const { fileName } = node.getSourceFile();
  if (isInJavaScript(node) || /\.([cm]?tsx?|astro)$/.test(fileName)) return false;
  // In a component, each script has a language of its own.
  const script = Array.from(
    text.matchAll(/<!--[^]*?-->|<script\b((?:"[^"]*"|'[^']*'|[^"'>])*)>[^]*?<\/script\s*>/g),
  ).find(({ index, 0: whole }) => index < start && start < index + whole.length);
  return !/(?:^|\s)lang\s*=\s*["']?(?:tsx?|typescript)\b/.test(script?.[1] ?? '');
}

/** Edits must land on the text that they were made for. */
function placeEdits(
  sourceCode: Readonly<TSESLint.SourceCode>,
  services: ParserServices,
  file: ts.SourceFile,
  edits: readonly Edit[],
): Edit[] | undefined {
  return allDefined(
    edits.map(({ start, end, text }) => {
      const range = locate(sourceCode, services, file, [start, end]);
      return range && { start: range[0], end: range[1], text };
    }),
  );
}
