import * as ts from 'typescript';
import { factoryCallsIn } from '../factory-calls.js';
import { mentionsOf } from './search.js';
import { memoize } from '../../support/project.js';
import { heritageKindOf } from '../../syntax/heritage-clauses.js';
import { callOf, type Invocation, isOperator, textOf } from '../../syntax/nodes.js';
import { originAt } from '../../syntax/references.js';
import { ownFilesOf } from '../../syntax/source-files.js';
import { expectsError, NO_USES, type Uses } from './members.js';

// What the rest of the project does with a constructor whose signature is to change.

/** Whether a mention of a class has nothing to do with its constructor. */
function leavesConstructorAlone(mention: ts.Node): boolean {
  const { parent } = mention;
  if (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent)) return !parent.propertyName;
  if (ts.isExpressionWithTypeArguments(parent)) return heritageKindOf(parent) !== 'superclass';
  return (
    !ts.isIdentifier(mention) ||
    ts.isTypeReferenceNode(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isImportClause(parent) ||
    isOperator(parent, 'instanceof') ||
    (ts.isPropertyAccessExpression(parent) && parent.expression === mention && !callOf(parent))
  );
}

export const usesOfConstructor = memoize((project, node: ts.ClassLikeDeclaration): Uses => {
  const { name } = node;
  // A class expression goes by names that are not written here.
  if (!name || !ts.isClassDeclaration(node)) return { ...NO_USES, others: [node] };
  const own = originAt(project, name);
  const isDefault = textOf(node.getSourceFile()).includes('export default');
  // `import Other from` and `export { default as Other } from` give it further names.
  const aliases = (isDefault ? ownFilesOf(project) : [])
    .flatMap(({ statements }) => statements)
    .flatMap((statement) =>
      ts.isImportDeclaration(statement) ? (statement.importClause?.name ?? []) : [],
    )
    .filter((alias) => originAt(project, alias) === own);
  const words = new Set(
    [name, ...aliases].map(({ text }) => text).concat(isDefault ? 'default' : []),
  );
  const mentions = [...words]
    .flatMap((word) => mentionsOf(project, word))
    .filter(
      (mention) =>
        mention !== name && !leavesConstructorAlone(mention) && originAt(project, mention) === own,
    );
  const callAt = (mention: ts.Node): Invocation | undefined => {
    const { parent } = mention;
    return ts.isNewExpression(parent) && parent.expression === mention && !expectsError(parent)
      ? parent
      : undefined;
  };
  const calls = mentions.flatMap((mention) => callAt(mention) ?? []);
  return {
    calls: () => calls,
    possibleCalls: calls,
    overrides: [],
    others: [
      ...mentions.filter((mention) => !callAt(mention)),
      ...factoryCallsIn(project, node).map((call) => call.node),
    ],
  };
});
