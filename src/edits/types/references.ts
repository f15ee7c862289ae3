import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { classDeclarationOf } from '../../model/bases/base-types.js';
import type { Overridden } from '../../model/bases/inherited-members.js';
import type { Project } from '../../support/project.js';
import { promisedBy } from '../../model/callables.js';
import { isStatic } from '../../syntax/declarations.js';
import { findAll } from '../../syntax/nodes.js';
import { originAt } from '../../syntax/references.js';
import { builtInName } from '../../syntax/source-files.js';
import type { Slot } from '../../compare/signatures/forms.js';
import { quoted } from '../text/edits.js';
import type { TypeWriter } from './writer.js';

/** Whether the heritage clause has a name, which a type can refer to, and not a call or the like. */
function namesBase({ expression }: ts.ExpressionWithTypeArguments): boolean {
  return tsutils.isEntityNameExpression(expression);
}

/** `Parameters<Operand>` or its like, unless the file has a type of its own under that name. */
export function utilityType(
  project: Project,
  name: string,
  operand: string | undefined,
  location: ts.Node,
): string | undefined {
  const found = project.checker.resolveName(
    name,
    location,
    ts.SymbolFlags.Type | ts.SymbolFlags.Alias,
    false,
  );
  return operand && builtInName(project, found) ? `${name}<${operand}>` : undefined;
}

/** `ConstructorParameters<typeof Base>`. */
export function constructorParameters(
  project: Project,
  heritage: ts.ExpressionWithTypeArguments,
): string | undefined {
  const base = namesBase(heritage) ? `typeof ${heritage.getText()}` : undefined;
  return utilityType(project, 'ConstructorParameters', base, heritage);
}

/** `Base['member']`, written with the name that the heritage clause already has in scope. */
export function memberReference(
  project: Project,
  { link, member, isVisible }: Overridden,
): string | undefined {
  const { node } = link;
  const [declaration] = member.declarations;
  const name = ts.getNameOfDeclaration(declaration);
  if (!isVisible || !declaration || !name || !ts.isExpressionWithTypeArguments(node))
    return undefined;
  if (!namesBase(node)) return undefined;
  if (!ts.isIdentifier(name) && !ts.isStringLiteral(name)) return undefined;
  const key = `[${quoted(name.text, node)}]`;
  const owner = classDeclarationOf(link.type);
  if (link.kind === 'superclass' && !link.type.isClassOrInterface()) {
    return !owner || isStatic(declaration)
      ? `(typeof ${node.expression.getText()})${key}`
      : undefined;
  }
  // A class may extend a value that is no type.
  const symbol = originAt(project, node.expression);
  if (!symbol || !tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.Type)) return undefined;
  const isOptional = 'questionToken' in declaration && declaration.questionToken !== undefined;
  return isOptional
    ? utilityType(project, 'NonNullable', node.getText() + key, node)
    : node.getText() + key;
}

/** `Parameters<Base['member']>`, which sees only the last of several overloads. */
export function parametersReference(project: Project, overridden: Overridden): string | undefined {
  const forms = promisedBy(project, overridden)?.forms ?? [];
  const isSingle = new Set(forms.map(({ signature }) => signature)).size === 1;
  // `Parameters<Base['merge']>` would fix `this` to `Base`.
  const hasThis = forms.some(({ declaration }) =>
    declaration?.parameters.some((parameter) => findAll(parameter, ts.isThisTypeNode).length > 0),
  );
  const member = isSingle && !hasThis ? memberReference(project, overridden) : undefined;
  return utilityType(project, 'Parameters', member, overridden.link.node);
}

/** The type of a base's parameter, by name if it can be named here, and else by reference. */
export function baseParameterType(
  project: Project,
  writer: TypeWriter,
  overridden: Overridden,
  slot: Slot,
  position: number,
): string | undefined {
  const named = writer.slot(slot);
  if (named !== undefined || position < 0) return named;
  const list = parametersReference(project, overridden);
  return list && `${list}[${String(position)}]`;
}
