import * as ts from 'typescript';
import type { Project } from '../project/project.js';
import { hasModifier, isInJavaScript } from '../syntax/declarations.js';

/** Whether a field is defined, to `undefined` if need be, and not merely assigned. */
export function definesFields({ program }: Project, node: ts.Node): boolean {
  const { useDefineForClassFields, target, module } = program.getCompilerOptions();
  if (useDefineForClassFields !== undefined) return useDefineForClassFields;
  // JavaScript mostly runs as it is written.
  if (isInJavaScript(node)) return true;
  if (target !== undefined) return target >= ts.ScriptTarget.ES2022;
  const isNode =
    module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return isNode || Number.parseInt(ts.versionMajorMinor) >= 6;
}

/** Whether a declaration gives each instance, or the class, a property of its own. */
export function isRealField(
  declaration: ts.Node,
): declaration is ts.PropertyDeclaration | ts.ParameterDeclaration {
  return (
    (ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration)) &&
    !hasModifier(declaration, ts.ModifierFlags.Ambient | ts.ModifierFlags.Abstract)
  );
}

/** Its storage is private, so that any access throws until it exists. */
export function isBranded(declaration: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(declaration);
  return (
    (name !== undefined && ts.isPrivateIdentifier(name)) ||
    ts.isAutoAccessorPropertyDeclaration(declaration)
  );
}
