import * as ts from 'typescript';
import { classDeclarationOf } from '../../hierarchy/heritage.js';
import type { Overridden } from '../../hierarchy/overridden.js';
import type { Project } from '../../project.js';
import { promisedBy } from '../../signatures/callables.js';
import { isStatic } from '../../syntax/declarations.js';
import type { Slot } from '../../types/forms.js';
import { quoted } from './edits.js';
import type { TypeWriter } from './type-writer.js';

/** Whether the heritage clause has a name, which a type can refer to, and not a call or the like. */
function namesBase({ expression }: ts.ExpressionWithTypeArguments): boolean {
  return /^[^\s()[\]]+$/.test(expression.getText());
}

/** `ConstructorParameters<typeof Base>`. */
export function constructorParameters(
  heritage: ts.ExpressionWithTypeArguments,
): string | undefined {
  return namesBase(heritage) ? `ConstructorParameters<typeof ${heritage.getText()}>` : undefined;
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
  const symbol = project.checker.resolveName(
    node.expression.getText(),
    node,
    ts.SymbolFlags.Type,
    false,
  );
  if (!symbol && ts.isIdentifier(node.expression)) return undefined;
  const isOptional = 'questionToken' in declaration && declaration.questionToken !== undefined;
  return isOptional ? `NonNullable<${node.getText()}${key}>` : node.getText() + key;
}

/** `Parameters<Base['member']>`, which sees only the last of several overloads. */
export function parametersReference(project: Project, overridden: Overridden): string | undefined {
  const forms = promisedBy(project, overridden)?.forms ?? [];
  const isSingle = new Set(forms.map(({ signature }) => signature)).size === 1;
  const member = isSingle ? memberReference(project, overridden) : undefined;
  return member && `Parameters<${member}>`;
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
