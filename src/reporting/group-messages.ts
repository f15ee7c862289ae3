import path from 'node:path';
import type * as ts from 'typescript';
import type { Cause } from '../conventions/causes.js';
import { asBase, labelOf, ownerNameOf } from '../hierarchy/shapes.js';
import type { Project } from '../project/project.js';
import { isOwnSource } from '../syntax/source-files.js';
import type { Grouped } from './one-cause.js';
import type { Problem } from './reporter.js';
import { sentenceList } from './wording.js';

/** The message of every rule for a report that stands for several places. */
export const SHARED = '{{message}}{{others}}';

const NAMED_PLACES = 3;

function wordOthers(others: readonly ts.Node[]): string {
  const places = others.map((node) => {
    const file = node.getSourceFile();
    return `${path.basename(file.fileName)}:${String(file.getLineAndCharacterOfPosition(node.getStart()).line + 1)}`;
  });
  const list = sentenceList([...new Set(places)], NAMED_PLACES + 1);
  return others.length > 0 ? ` The same at ${list}.` : '';
}

/** What a family does, and what settles it. Only its authors can change a base. */
function wordFamily(
  project: Project,
  cause: Cause,
  all: readonly Cause[],
  isRequired: boolean,
): string | undefined {
  if (!cause.member) return undefined;
  const { base, parameter } = cause.member;
  const count = String(
    new Set(all.filter(({ member }) => member?.base === base).map(({ member }) => member?.subtype))
      .size,
  );
  const moreMembers = new Set(all.map(({ member }) => member?.base)).size - 1;
  const [label, owner] = [`\`${labelOf(base)}\``, `\`${ownerNameOf(base)}\``];
  const where = `${parameter ? `\`${parameter}\`` : 'a parameter'} of ${label}`;
  const more =
    moreMembers > 0
      ? ` and of ${String(moreMembers)} other member${moreMembers > 1 ? 's' : ''}`
      : '';
  const isEditable = isOwnSource(project, base.declarations[0]);
  const ignore = `If that is meant, list ${more ? owner : label} in \`ignoreBases\`.`;
  if (cause.kind === 'nullish') {
    const [claim, repair] = isRequired
      ? [`require ${where}, which its callers may omit`, 'make it required there']
      : [
          `refuse the \`null\` or \`undefined\` that ${where} allows`,
          'take that out of its type there',
        ];
    return `${count} subtypes ${claim}. ${isEditable ? `The base may be what is wrong: if no caller does that, ${repair}.` : ignore}`;
  }
  const tag = `\`${['@covariant', more ? '' : parameter].join(' ').trim()}\``;
  const advice = isEditable
    ? `Give ${owner} a type parameter for it, or tag ${more ? 'those members' : 'the member'} ${tag}.`
    : ignore;
  const subtypes = count === '1' ? 'Subtypes' : `${count} subtypes`;
  return isRequired
    ? `${subtypes} each require their own arguments in ${where}${more}. ${advice}`
    : `${subtypes} each narrow ${where}${more} to their own kind. ${advice}`;
}

/** The report for a group. `message` is what its first place would say alone. */
export function groupReport<MessageId extends string>(
  project: Project,
  problem: Grouped<MessageId>,
  messages: Readonly<Record<string, string>>,
): Problem<string> {
  const { group, node, base, messageId, data } = problem;
  if (!group) return problem;
  const { cause, all } = group;
  const others = wordOthers(group.others);
  const family = wordFamily(project, cause, all, 'required' in messages);
  if (family && cause.member)
    return {
      node,
      base: asBase(cause.member.base),
      messageId: 'family',
      data: { message: family, others },
    };
  if (cause.kind === 'setters') {
    const advice = isOwnSource(project, base.declaration)
      ? 'make its properties `readonly`'
      : 'list it in `ignoreBases`';
    const owner = base.label.replace(/[.[].*/, '');
    return {
      node,
      base: { ...base, label: owner },
      messageId: 'setters',
      data: { count: all.length, advice, others },
    };
  }
  if (!others) return problem;
  const values: Record<string, string | number> = { ...data, base: base.label };
  const message = (messages[messageId] ?? '').replaceAll(/\{\{(\w+)\}\}/g, (_, name: string) =>
    String(values[name]),
  );
  return { ...problem, messageId: 'shared', data: { ...data, message, others } };
}
