import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import type { MissingSuperCall } from '../../checks/members/missing-super-calls.js';
import { overridesIn, superMemberOf, type Override } from '../../overrides/overrides.js';
import { allDefined } from '../../project/collections.js';
import type { Project } from '../../project/project.js';
import { promisedBy } from '../../signatures/callables.js';
import { returnsIn } from '../../syntax/bodies.js';
import {
  bodyOf,
  hasModifier,
  isOptional,
  isRest,
  parametersOf,
  plainName,
} from '../../syntax/declarations.js';
import { findAll } from '../../syntax/nodes.js';
import { appendStatement, prependStatement, superAccess } from '../text/class-bodies.js';
import {
  gapLike,
  insertAt,
  semicolonOf,
  startsLine,
  type Edit,
  type Repair,
} from '../text/edits.js';
import { Names, appendParameters, declareLikeBase } from '../text/parameters.js';
import { parametersReference } from '../text/type-references.js';
import { TypeWriter } from '../text/type-writer.js';

/** The arguments for `super`, and the parameters that the override must declare to have them. */
function argumentsFor(
  project: Project,
  { declaration, base, member }: MissingSuperCall,
  override: Override | undefined,
  writer: TypeWriter,
): { values: string[]; added: string[] } | undefined {
  const theirs = ts.isFunctionLike(base.declaration) ? parametersOf(base.declaration) : [];
  const own = parametersOf(declaration);
  const shared = theirs.some(isRest) ? own : own.slice(0, theirs.length);
  const values = allDefined(
    shared.map((parameter) => plainName(parameter)?.replace(/^/, isRest(parameter) ? '...' : '')),
  );
  if (!values || ts.isAccessor(member)) return undefined;
  if (own.length >= theirs.length || own.some(isRest)) return { values, added: [] };
  const overridden = override && superMemberOf(override.allOverridden);
  const [form, ...overloads] = (overridden && promisedBy(project, overridden)?.forms) ?? [];
  if (!overridden || !form || overloads.length > 0) return undefined;
  const added = declareLikeBase(writer, form, [own.length, Infinity], {
    names: new Names(declaration),
    reference: parametersReference(project, overridden),
    followsOptional: own.some(isOptional),
  });
  return (
    added && {
      values: [...values, ...added.map(({ value }) => value)],
      added: added.map(({ text }) => text),
    }
  );
}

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

/** Adds the call: last in a teardown, which undoes the subclass's part first, and else first. */
export function addSuperCall(project: Project, finding: MissingSuperCall): Repair | undefined {
  const { member, declaration, base, key } = finding;
  const isTeardown = finding.work === 'cleanup';
  const body = bodyOf(declaration);
  const isGenerator = ts.isMethodDeclaration(declaration) && declaration.asteriskToken;
  if (
    !body ||
    !ts.isBlock(body) ||
    !member.name ||
    isGenerator ||
    ts.isFunctionExpression(declaration)
  )
    return undefined;
  const overrides = ts.isClassLike(member.parent) ? overridesIn(project, member.parent) : [];
  const override = overrides.find(
    ({ subject }) => subject.member.key === key && subject.member.declarations.includes(member),
  );
  const writer = new TypeWriter(project, declaration);
  const passed = argumentsFor(project, finding, override, writer);
  if (!passed) return undefined;
  const call = `${superAccess(member.name)}(${passed.values.join(', ')})`;
  const returns = returnsIn(declaration);
  const isAsync = hasModifier(declaration, ts.ModifierFlags.Async);
  const waits = mayBeAsync(project, base.declaration);
  const place = (statement: string): Edit => {
    const last = body.statements.at(-1);
    if (isTeardown && returns.length === 0) return appendStatement(body, statement);
    // What the last statement returns may still need the base.
    const endsPlainly =
      last && returns[0] === last && findAll(last, ts.isCallExpression).length === 0;
    return isTeardown && endsPlainly
      ? insertAt(
          last.getStart(),
          statement + (startsLine(last) ? semicolonOf(last) : ';') + gapLike(last),
        )
      : prependStatement(body, statement);
  };
  let edits: Edit[];
  if (!waits || isAsync) edits = [place(waits ? `await ${call}` : call)];
  else if (returns.length === 0 && declaration.type?.kind !== ts.SyntaxKind.VoidKeyword) {
    edits = [appendStatement(body, `return ${call}`)];
  } else if (!declaration.type || mayBeAsync(project, declaration)) {
    const head = ts.isMethodDeclaration(declaration) ? declaration.name : declaration;
    edits = [insertAt(head.getStart(), 'async '), place(`await ${call}`)];
  } else return undefined;
  return {
    edits: [...edits, ...appendParameters(declaration, passed.added), ...writer.importEdits()],
  };
}
