import type * as ts from 'typescript';
import type { Project } from '../project.js';

/** Whether the project's authors can edit a declaration. */
export function isOwnSource({ program }: Project, node: ts.Node | undefined): boolean {
  const file = node?.getSourceFile();
  return (
    file !== undefined &&
    !file.isDeclarationFile &&
    !file.fileName.includes('/node_modules/') &&
    !program.isSourceFileDefaultLibrary(file)
  );
}
