import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type * as ts from 'typescript';
import type { Edit, Repair } from '../repairs/text/edits.js';
import { isInJavaScript } from '../syntax/declarations.js';

type Data = Readonly<Record<string, string | number>>;

/** A repair, and the message that offers it. Left out of the report where there is no repair. */
export interface Offer<MessageId extends string> {
  readonly messageId: MessageId;
  readonly data?: Data;
  readonly repair: Repair | undefined;
}

interface Problem<MessageId extends string> {
  readonly node: ts.Node;
  readonly messageId: MessageId;
  readonly data: Data;
  /** In order of preference. The first safe one is the fix. */
  readonly offers?: () => readonly Offer<MessageId>[];
}

export type Report<MessageId extends string> = (problem: Problem<MessageId>) => void;

/** Turns findings in one class, interface or literal into ESLint's reports. */
export function reporterFor<MessageId extends string>(
  context: Readonly<TSESLint.RuleContext<MessageId, readonly unknown[]>>,
  anchor: TSESTree.Node,
  container: ts.Node,
  autofix: boolean,
): Report<MessageId> {
  return ({ node, messageId, data, offers }) => {
    const { sourceCode } = context;
    // In a Vue file the compiler sees the script alone, so its positions are shifted.
    const shift = anchor.range[1] - container.end;
    const usable = (isTypeScript(sourceCode, container) ? (offers?.() ?? []) : []).flatMap(
      (offer) =>
        offer.repair && isApplicable(sourceCode, container, offer.repair.edits, shift)
          ? [{ ...offer, repair: offer.repair }]
          : [],
    );
    const fixOf =
      ({ edits }: Repair): TSESLint.ReportFixFunction =>
      (fixer) =>
        edits.map(({ start, end, text }) =>
          fixer.replaceTextRange([start + shift, end + shift], text),
        );
    const fix = autofix ? usable.find(({ repair }) => repair.isSafe) : undefined;
    context.report({
      loc: {
        start: sourceCode.getLocFromIndex(node.getStart() + shift),
        end: sourceCode.getLocFromIndex(node.end + shift),
      },
      messageId,
      data,
      fix: fix && fixOf(fix.repair),
      suggest: usable
        .filter((offer) => offer !== fix)
        .map((offer) => ({
          messageId: offer.messageId,
          data: { ...data, ...offer.data },
          fix: fixOf(offer.repair),
        })),
    });
  };
}

/** Every repair writes types or `?`, which JavaScript cannot hold. */
function isTypeScript(sourceCode: Readonly<TSESLint.SourceCode>, container: ts.Node): boolean {
  if (isInJavaScript(container)) return false;
  return (
    /\.[cm]?tsx?$/.test(container.getSourceFile().fileName) ||
    /\blang=["']?ts/.test(sourceCode.text)
  );
}

/** The last line of defence: edits must land on the text they were made for, and lose no comment. */
function isApplicable(
  sourceCode: Readonly<TSESLint.SourceCode>,
  container: ts.Node,
  edits: readonly Edit[],
  shift: number,
): boolean {
  const { text } = container.getSourceFile();
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const start = Math.min(container.getStart(), sorted[0]?.start ?? 0);
  const end = Math.max(container.end, ...edits.map((edit) => edit.end));
  const written = edits.map((edit) => edit.text).join('');
  return (
    edits.length > 0 &&
    sourceCode.text.startsWith(text.slice(start, end), start + shift) &&
    sorted.every((edit, index) => edit.start >= (sorted[index - 1]?.end ?? 0)) &&
    sourceCode
      .getAllComments()
      .every(
        ({ range: [from, to] }) =>
          !edits.some((edit) => from < edit.end + shift && to > edit.start + shift) ||
          written.includes(sourceCode.text.slice(from, to)),
      )
  );
}
