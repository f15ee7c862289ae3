import * as ts from 'typescript';
import type { Project } from '../project/project.js';
import { wrapped } from '../syntax/nodes.js';
import { builtInName } from '../syntax/source-files.js';

/** The name that a message gives a base, and that a list in the config takes. */
export function nameOfType(project: Project, type: ts.Type): string {
  if (type.aliasSymbol) {
    // `Pick<Store, 'save'>` is better known as `Store`.
    const [argument] = builtInName(project, type.aliasSymbol)
      ? (type.aliasTypeArguments ?? [])
      : [];
    const subject = argument?.aliasSymbol ?? argument?.getSymbol();
    return subject && !subject.name.startsWith('__') ? subject.name : type.aliasSymbol.name;
  }
  const declaration = type.getSymbol()?.declarations?.[0];
  const name = ts.getNameOfDeclaration(declaration);
  if (name && ts.isIdentifier(name)) return name.text;
  // The class inside a mixin goes by the name of its function, a type literal by its alias.
  for (let around = declaration?.parent; around; around = around.parent) {
    if (ts.isFunctionDeclaration(around) || ts.isTypeAliasDeclaration(around)) {
      return around.name?.text ?? '(anonymous)';
    }
    if (
      ts.isVariableDeclaration(around) &&
      (ts.isClassLike(declaration ?? around) ||
        (declaration &&
          ts.isObjectLiteralExpression(declaration) &&
          wrapped(declaration).parent === around))
    ) {
      return around.name.getText();
    }
    if (ts.isSourceFile(around)) break;
  }
  return '(anonymous)';
}
