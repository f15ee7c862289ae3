import { suggestion, type Repair } from '../../../edits/repair.js';
import { addMember } from '../../../edits/text/statements.js';
import { memberNameOf } from '../../../model/member-uses.js';
import type { Project } from '../../../support/project.js';
import { isInJavaScript } from '../../../syntax/declarations.js';
import type { Incompatibility } from '../factories/incompatibility.js';

/** Sends the built-in's methods back to the built-in itself. */
export function resetSpecies(
  { checker }: Project,
  { cause, subclass: { node, heritage, declaration } }: Incompatibility,
): (Repair & { readonly builtIn: string }) | undefined {
  const first = node.members.find((member) => member.kind === declaration?.kind);
  if (!('factory' in cause) || cause.factory.source || !first || !declaration?.body)
    return undefined;
  if (node.members.some((member) => memberNameOf(member) === '[Symbol.species]')) return undefined;
  const { name } = cause.factory.owner;
  // The standard library declares a species for some built-ins only, and `override` must agree.
  const isDeclared = checker
    .getTypeAtLocation(heritage.expression)
    .getProperties()
    .some(({ escapedName }) => String(escapedName).startsWith('__@species'));
  const head = isInJavaScript(node)
    ? 'static get [Symbol.species]()'
    : `static ${isDeclared ? 'override ' : ''}get [Symbol.species](): ${name}Constructor`;
  const edit = addMember(first, 'before', head, `return ${name}`);
  return { builtIn: name, ...suggestion([edit], { 'check the inherited statics': true }) };
}
