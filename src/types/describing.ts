import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import type { Project } from '../project.js';
import { TypePrinter } from './printing.js';
import { declarationOfParameter, variableOf, type ScopedType } from './scope.js';

const LONGEST = 60;

/** Source text as it appears in a message: on one line, and cut when long. */
export function shorten(text: string): string {
  const characters = Array.from(text.slice(0, LONGEST * 20).replaceAll(/\s+/g, ' '));
  return characters.length > LONGEST
    ? `${characters.slice(0, LONGEST - 1).join('')}…`
    : characters.join('');
}

/** The union of some types, for a message. */
export function describeTypes(project: Project, types: readonly ScopedType[]): string {
  const printer = new TypePrinter(project, {
    symbol: (symbol) => {
      const name = ts.getNameOfDeclaration(symbol.declarations?.[0]);
      return name && ts.isIdentifier(name) ? name.text : symbol.name;
    },
    parameter: ({ type }) => declarationOfParameter(type)?.name.text ?? 'this',
    other: (scoped) => describeOther(project, scoped),
    quote: (text) => JSON.stringify(text),
  });
  // The constraint of a method's type parameter says more than its letter.
  const shown = types.map((type) => variableOf(type)?.constraint ?? type);
  return shorten(printer.union(shown) ?? '…');
}

function describeOther(project: Project, { type, scope }: ScopedType): string {
  const declaration = type.getSymbol()?.declarations?.[0];
  if (declaration && ts.isTypeNode(declaration)) {
    return declaration.getText().replaceAll(/\/\*\*.*?\*\//gs, '');
  }
  if (tsutils.isIndexedAccessType(type)) {
    const describe = (part: ts.Type): string => describeTypes(project, [{ type: part, scope }]);
    return `${describe(type.objectType)}[${describe(type.indexType)}]`;
  }
  if (declaration && ts.isFunctionLike(declaration)) {
    return `(${declaration.parameters.map((parameter) => parameter.getText()).join(', ')}) => …`;
  }
  if (declaration && ts.isObjectLiteralExpression(declaration)) {
    const keys = type.getProperties().map(({ name }) => name);
    return `{ ${keys.sort().join(', ')} }`;
  }
  return project.checker.typeToString(type);
}

/** An argument list, given the types of each argument. */
export function describeCall(project: Project, values: readonly (readonly ScopedType[])[]): string {
  return `(${values.map((types) => describeTypes(project, types)).join(', ')})`;
}
