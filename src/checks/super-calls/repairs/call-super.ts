import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { hasFlag, isUndefinedType } from '../../../compare/types/scope.js';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { passOn } from '../../../edits/fall-back/super-arguments.js';
import type { Edit } from '../../../edits/text/apply.js';
import { appendStatement, prependStatements, superAccess } from '../../../edits/text/statements.js';
import { gapLike, insertAt, semicolonOf, startsLine } from '../../../edits/text/edits.js';
import { Names } from '../../../edits/text/names.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { overridesIn, superMemberOf } from '../../../model/overrides.js';
import { reachable } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { returnsIn } from '../../../syntax/bodies.js';
import { bodyOf, hasModifier, isInJavaScript, parametersOf } from '../../../syntax/declarations.js';
import { accessedName, callOf, findAll, thisAccessesIn } from '../../../syntax/nodes.js';
import { repeatsWorkOf } from '../effects.js';
import type { MissingSuperCall } from '../missing-super-calls.js';

/** By what is written: inferring a return type would check the whole body. */
function mayBeAsync({ checker }: Project, declaration: ts.Declaration): boolean {
  const stated = ts.isFunctionLike(declaration) ? declaration.type : undefined;
  if (stated) return tsutils.isThenableType(checker, stated, checker.getTypeFromTypeNode(stated));
  return (
    hasModifier(declaration, ts.ModifierFlags.Async) ||
    returnsIn(declaration).some(
      ({ expression }) => expression && tsutils.isThenableType(checker, expression),
    )
  );
}

/** Whether the base calls a method of this class that leads back to the override. */
function wouldRecurse({ member, base }: MissingSuperCall): boolean {
  const members = ts.isClassLike(member.parent) ? member.parent.members : [];
  const calledBy = (node: ts.Node): ts.Node[] => {
    const names = thisAccessesIn(node).filter(callOf).map(accessedName);
    const inherited = ts.isClassLike(base.declaration.parent)
      ? base.declaration.parent.members
      : [];
    return names.flatMap(
      (name) => [...members, ...inherited].find((found) => found.name?.getText() === name) ?? [],
    );
  };
  return reachable(calledBy(base.declaration), calledBy).includes(member);
}

/** Puts a statement after all that the body does, and keeps its result. */
function placeLast(
  project: Project,
  declaration: ts.SignatureDeclaration,
  statement: string,
  isAsync: boolean,
): Edit[] | undefined {
  const body = bodyOf(declaration);
  const last = body && ts.isBlock(body) ? body.statements.at(-1) : body;
  if (!body || (last && ts.isThrowStatement(last))) return undefined;
  if (ts.isBlock(body) && !(last && ts.isReturnStatement(last)))
    return [appendStatement(body, statement)];
  if (!last) return undefined;
  const result = ts.isReturnStatement(last) ? last.expression : last;
  const end = ts.isBlock(body) && startsLine(last) ? semicolonOf(last) + gapLike(last) : '; ';
  const [open, close] = ts.isBlock(body) ? ['', ''] : ['{ ', '; }'];
  const around = (before: string, after: string): Edit[] => [
    { start: last.getStart(), end: result?.getStart() ?? last.end, text: open + before },
    insertAt(result?.end ?? last.end, after + close),
  ];
  if (ts.isBlock(body) && findAll(last, ts.isCallExpression).length === 0)
    return [insertAt(last.getStart(), statement + end)];
  const type = project.checker.getTypeAtLocation(result ?? last);
  if (isUndefinedType(type) || hasFlag(type, ts.TypeFlags.Void)) return around('', end + statement);
  // The override's own work may still need what the base is about to release.
  const isPromise = tsutils.isThenableType(project.checker, last, type);
  if (isPromise && !isAsync) return undefined;
  const name = new Names(declaration).fresh('result');
  return around(
    `const ${name} = ${isPromise ? 'await ' : ''}`,
    `${end}${statement}${end}return ${name}`,
  );
}

/** Adds the call: last in a teardown, which undoes the subclass's part first, and else first. */
export function addSuperCall(project: Project, finding: MissingSuperCall): Repair | undefined {
  const { member, declaration, base, key, work } = finding;
  const body = bodyOf(declaration);
  const isGenerator = ts.isMethodDeclaration(declaration) && declaration.asteriskToken;
  if (
    !body ||
    !member.name ||
    isGenerator ||
    ts.isFunctionExpression(declaration) ||
    wouldRecurse(finding)
  )
    return undefined;
  const overrides = ts.isClassLike(member.parent) ? overridesIn(project, member.parent) : [];
  const override = overrides.find(
    ({ overriding }) =>
      overriding.member.key === key && overriding.member.declarations.includes(member),
  );
  const writer = new TypeWriter(project, declaration);
  const theirs = ts.isFunctionLike(base.declaration) ? parametersOf(base.declaration) : [];
  const overridden = override && superMemberOf(override.allOverridden);
  const passed = passOn(project, writer, declaration, theirs, overridden);
  if (!passed || ts.isAccessor(member)) return undefined;
  const { unpacked } = passed;
  const block = ts.isBlock(body) && body.statements.length > 0 ? body : undefined;
  if (unpacked.length > 0 && !block) return undefined;
  const call = `${superAccess(member.name)}(${passed.values.join(', ')})`;
  const returns = returnsIn(declaration);
  const isAsync = hasModifier(declaration, ts.ModifierFlags.Async);
  const waits = mayBeAsync(project, base.declaration);
  const statement = waits ? `await ${call}` : call;
  const isLast = work === 'cleanup';
  let edits: Edit[] | undefined;
  const canReturn =
    returns.length === 0 &&
    ts.isBlock(body) &&
    declaration.type?.kind !== ts.SyntaxKind.VoidKeyword;
  const turnsAsync = waits && !isAsync && !canReturn;
  if (turnsAsync && declaration.type && !mayBeAsync(project, declaration)) return undefined;
  const head = ts.isMethodDeclaration(declaration) ? declaration.name : declaration;
  if (waits && !isAsync && canReturn) edits = [appendStatement(body, `return ${call}`)];
  else if (isLast) edits = placeLast(project, declaration, statement, isAsync || turnsAsync);
  else if (ts.isBlock(body)) edits = [prependStatements(body, [statement])];
  else edits = [insertAt(body.getStart(), `{ ${statement}; return `), insertAt(body.end, '; }')];
  const tasks = {
    'check the early returns, which skip it':
      isLast && returns.some(({ parent }) => parent !== body),
    'remove what the override repeats': repeatsWorkOf(project, declaration, base.declaration),
    'update the callers':
      !isInJavaScript(member) && passed.added.some(({ kind }) => kind === 'required'),
    'update the subclasses and callers for the promise': waits && !mayBeAsync(project, declaration),
  };
  return (
    edits &&
    suggestion(
      [
        ...(turnsAsync ? [insertAt(head.getStart(), 'async ')] : []),
        ...passed.edits,
        ...(block && unpacked.length > 0 ? [prependStatements(block, unpacked)] : []),
        ...edits,
        ...writer.importEdits(),
      ],
      tasks,
    )
  );
}
