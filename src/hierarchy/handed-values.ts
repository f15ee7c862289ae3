// Decides from syntax and names which values are worth a type where they are handed over. Asking
// for the type of every argument would cost several times all the rest.
import * as ts from 'typescript';
import { LIMITS } from '../limits.js';
import { memoize, type Project } from '../project.js';
import { declarationsNamedBy } from '../syntax/callability.js';
import { isField } from '../syntax/declarations.js';
import { isThis, unwrap, withoutParentheses } from '../syntax/nodes.js';
import { isOwnSource } from '../syntax/sources.js';
import { referencedType } from '../syntax/type-names.js';
import { definitionOf } from './lineage.js';
import { placeOf } from './places.js';
import { classAround, declarationsOfValue } from './written-types.js';

export interface HandedValue {
  /** The class or literal that declares its methods. */
  readonly owner: ts.ClassLikeDeclaration | ts.ObjectLiteralExpression;
  readonly isClassItself: boolean;
  /** It is named or made here, and is not just any instance that came along. */
  readonly isEvident: boolean;
}

function classNamedBy(project: Project, type: ts.TypeNode): ts.ClassLikeDeclaration | undefined {
  return ts.isTypeReferenceNode(type)
    ? referencedType(project, type)?.declarations?.find(ts.isClassLike)
    : undefined;
}

/** For a member of `this`, the checker would work out the types of the whole class. */
function declarationsOf(project: Project, value: ts.Expression): readonly ts.Declaration[] {
  const isOwn = ts.isPropertyAccessExpression(value) && isThis(value.expression);
  const written = isOwn ? declarationsOfValue(project, value) : [];
  return written.length > 0 ? written : declarationsNamedBy(project, value);
}

function valueOf(project: Project, expression: ts.Expression, depth = 0): HandedValue | undefined {
  const value = withoutParentheses(expression);
  if (ts.isNewExpression(value)) {
    const owner =
      ts.isIdentifier(value.expression) ||
      isNamespaced(project, value.expression) ||
      ts.isClassExpression(unwrap(value.expression))
        ? definitionOf(project, value.expression)
        : undefined;
    return owner && ts.isClassLike(owner)
      ? { owner, isClassItself: false, isEvident: true }
      : undefined;
  }
  if (isThis(value)) {
    const around = classAround(value);
    return around && { owner: around.owner, isClassItself: around.isOnClass, isEvident: false };
  }
  if (depth > 0 && ts.isObjectLiteralExpression(value))
    return { owner: value, isClassItself: false, isEvident: true };
  if (ts.isClassExpression(value)) return { owner: value, isClassItself: true, isEvident: true };
  if (ts.isAsExpression(value) && ts.isConstTypeReference(value.type))
    return valueOf(project, value.expression, depth);
  const [declaration] =
    depth < LIMITS.aliases
      ? declarationsOf(project, value).filter((found) => !ts.isInterfaceDeclaration(found))
      : [];
  if (!declaration) return undefined;
  if (ts.isClassLike(declaration))
    return { owner: declaration, isClassItself: true, isEvident: true };
  if (!ts.isVariableDeclaration(declaration) && !isField(declaration)) return undefined;
  if (declaration.type) {
    const owner = classNamedBy(project, declaration.type);
    return owner && { owner, isClassItself: false, isEvident: false };
  }
  const initializer = ts.isPropertySignature(declaration) ? undefined : declaration.initializer;
  return initializer && valueOf(project, initializer, depth + 1);
}

function isNamespaced(project: Project, expression: ts.Expression): boolean {
  return (
    ts.isPropertyAccessExpression(expression) && declarationsNamedBy(project, expression).length > 0
  );
}

/** The value, if the project's own source declares it. */
export const handedValueOf = memoize(
  (project, expression: ts.Expression): HandedValue | undefined => {
    const value = placeOf(expression) && valueOf(project, expression);
    return value && isOwnSource(project, value.owner) ? value : undefined;
  },
);
