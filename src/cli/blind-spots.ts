// What keeps the rules from seeing, so that their silence would mislead.
import { isBuiltin } from 'node:module';
import * as ts from 'typescript';
import { sitesIn } from '../overrides/sites.js';
import { strictFlag, type Project } from '../project/project.js';
import { isInJavaScript } from '../syntax/declarations.js';
import { heritageKindOf, heritageNodesIn, namedBaseOf } from '../syntax/heritage-clauses.js';
import { isNamed } from '../syntax/nodes.js';
import { hasFlag } from '../types/scope.js';
import type { Note } from './journal.js';
import { shownPath } from './paths.js';
import { packageNameOf } from './projects/own-packages.js';
import type { Unit } from './projects/plan.js';

/** What a bundler loads. No base comes from there. */
const ASSET =
  /\?|\.(s?css|sass|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|mp[34]|json|html|mdx?|txt|wasm|vue|svelte|astro)$/;

function requiredBy({ initializer: call }: ts.VariableDeclaration): readonly ts.Expression[] {
  const isRequire = call && ts.isCallExpression(call) && isNamed(call.expression, 'require');
  return isRequire ? call.arguments : [];
}

/** The modules that a statement takes names from. */
function modulesOf(statement: ts.Statement): readonly (ts.Expression | undefined)[] {
  if (ts.isImportDeclaration(statement))
    return [statement.importClause && statement.moduleSpecifier];
  if (ts.isExportDeclaration(statement)) return [statement.moduleSpecifier];
  if (
    ts.isImportEqualsDeclaration(statement) &&
    ts.isExternalModuleReference(statement.moduleReference)
  )
    return [statement.moduleReference.expression];
  return isInJavaScript(statement) && ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.flatMap(requiredBy)
    : [];
}

export function notesOnUnit({ config, options }: Unit, files: readonly string[]): Note[] {
  if (!config) return [];
  const isLenient =
    !strictFlag(options, 'strictNullChecks') && files.some((file) => /tsx?$/.test(file));
  const lenient: Note = { kind: 'note', topic: 'lenient', subject: shownPath(config.file) };
  return [...config.problems, ...(isLenient ? [lenient] : [])];
}

export function blindSpotsIn(
  project: Project,
  file: ts.SourceFile,
): { blindClasses: number; imports: Note[] } {
  const { checker } = project;
  const isUnresolved = (base: ts.ExpressionWithTypeArguments): boolean =>
    !namedBaseOf(project, base) &&
    hasFlag(
      checker.getTypeAtLocation(heritageKindOf(base) === 'superclass' ? base.expression : base),
      ts.TypeFlags.Any,
    );
  const classes = sitesIn(file).filter(ts.isClassLike);
  const imports = file.statements.flatMap(modulesOf).flatMap((module): Note[] => {
    if (!module || !ts.isStringLiteralLike(module) || ASSET.test(module.text)) return [];
    if (checker.getSymbolAtLocation(module)) return [];
    const { text } = module;
    const subject = isBuiltin(text) ? 'node:*' : text.startsWith('.') ? text : packageNameOf(text);
    return [{ kind: 'note', topic: 'import', subject, place: shownPath(file.fileName) }];
  });
  return {
    blindClasses: classes.filter((node) => heritageNodesIn(node).some(isUnresolved)).length,
    imports,
  };
}
