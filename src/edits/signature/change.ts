import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { isOptionalProperty, propertyOf } from '../../compare/assignability/structure.js';
import { isAny } from '../../compare/types/scope.js';
import { classDeclarationOf } from '../../model/bases/base-types.js';
import type { Override } from '../../model/overrides.js';
import { overrideAt } from '../../model/own-function.js';
import { usesOfConstructor } from '../../model/references/constructors.js';
import { isUsedUnnamed, usesOfMember } from '../../model/references/members.js';
import { superCallsOf } from '../../model/super-calls.js';
import { allDefined, cached, getOrCreate, indexBy } from '../../support/collections.js';
import { LIMITS } from '../../support/limits.js';
import { memoize, type Project } from '../../support/project.js';
import {
  bareName,
  bodyOf,
  functionOf,
  isDecorated,
  isRest,
  parametersOf,
  plainName,
} from '../../syntax/declarations.js';
import { isPublished } from '../../syntax/exports.js';
import { contains, type Invocation, unwrap } from '../../syntax/nodes.js';
import { argumentsUses } from '../../syntax/references.js';
import { isBuiltInSource } from '../../syntax/source-files.js';
import { dueTasks, type Repair, type SignatureChange } from '../repair.js';
import { type Edit, overlap } from '../text/apply.js';
import { CHOICE, isUnfinished, REFACTORING, UNFINISHED, weakest } from '../verdict.js';
import { leavesAlone, rewriteArguments } from './calls.js';
import { moveIntoOptions } from './options-object.js';
import { reorderParameters } from './reordering.js';

// The calls and overrides that have to follow when parameters change.

/** A place that depends on the signature, with its edits if it can be rewritten. */
type Reference = readonly [node: ts.Node, edits: readonly Edit[] | undefined];

interface Changing {
  readonly project: Project;
  readonly change: SignatureChange;
  readonly within: ts.SourceFile | undefined;
}

function followConstructor(
  changing: Changing,
  node: ts.ClassLikeDeclaration,
  depth = 0,
): Reference[] {
  const { project, change, within } = changing;
  const { calls, overrides, others } = usesOfConstructor(project, node, within);
  const rewrite = (call: Invocation): Reference => [call, rewriteArguments(project, call, change)];
  return [
    ...calls().map(rewrite),
    ...others.map((use): Reference => [use, undefined]),
    ...overrides.flatMap((clause): Reference[] => {
      const subclass = clause.parent.parent;
      if (!ts.isClassLike(subclass) || depth > LIMITS.checkerDepth) return [[clause, undefined]];
      const own = subclass.members.filter(ts.isConstructorDeclaration).find(bodyOf);
      if (own) return superCallsOf(own).map((call) => rewrite(call.node));
      // A subclass without a constructor is called like its base, by a framework too.
      return isDecorated(subclass)
        ? [[clause, undefined]]
        : followConstructor(changing, subclass, depth + 1);
    }),
  ];
}

/** The same change in an override, if that repeats the parameters. */
function followOverride(
  project: Project,
  moved: ts.SignatureDeclaration,
  own: ts.SignatureDeclaration,
  change: SignatureChange,
): readonly Edit[] | undefined {
  const [theirs, mine] = [parametersOf(moved), parametersOf(own)];
  if (!mine.some(isRest) && argumentsUses(own).length === 0 && leavesAlone(change, mine.length))
    return [];
  const isSame = (one: ts.ParameterDeclaration, position: number): boolean =>
    !isRest(one) &&
    bareName(plainName(one)) === bareName(theirs[position] && plainName(theirs[position]));
  if (mine.length !== theirs.length || !mine.every(isSame)) return undefined;
  if (change.keyed.length === 0) {
    const order = allDefined(
      change.order.map((old) => (old === undefined ? undefined : mine[old])),
    );
    return (
      order &&
      reorderParameters(
        mine,
        order.map((parameter) => ({ parameter, isMarked: false })),
      )
    );
  }
  const start = change.keyed.find(({ key }) => key !== undefined)?.position ?? 0;
  const repair = moveIntoOptions(project, own, start, { followsSuper: true });
  const isAlike = JSON.stringify(repair?.change?.keyed) === JSON.stringify(change.keyed);
  // Required keys would narrow an object whose keys are optional.
  return isAlike && repair && !isUnfinished(repair) && !(repair.contains && change.startsEmpty)
    ? repair.edits
    : undefined;
}

/** Sorts the calls of a name once, since a thousand subclasses may each ask which could reach theirs. */
const callsByTarget = memoize(({ checker }, calls: readonly Invocation[]) =>
  cached((key: ts.__String) =>
    indexBy(calls, (call): (ts.Node | 'any')[] => {
      const callee = unwrap(call.expression);
      if (!tsutils.isAccessExpression(callee)) return [];
      const receiver = checker.getTypeAtLocation(callee.expression).getNonNullableType();
      return tsutils.unionConstituents(receiver).flatMap((part): (ts.Node | 'any')[] => {
        const apparent = checker.getApparentType(part);
        const targets = propertyOf(apparent, key)?.declarations ?? [];
        return classDeclarationOf(apparent)
          ? targets.map((target) => functionOf(target) ?? target)
          : ['any'];
      });
    }),
  ),
);

function followMember(
  { project, change, within }: Changing,
  override: Override,
  declaration: ts.SignatureDeclaration,
): Reference[] {
  const { checker } = project;
  const { overrides, possibleCalls } = usesOfMember(project, override, within);
  const below = overrides.map((mention) => ({ mention, own: functionOf(mention.parent) }));
  const moving = [declaration, ...below.flatMap(({ own }) => own ?? [])];
  const family = moving.flatMap((own) => overrideAt(project, own) ?? []);
  const inherited = override.allOverridden.flatMap(({ member }) => member.declarations);
  const followCall = (call: Invocation): Reference[] => {
    const edits = rewriteArguments(project, call, change);
    const callee = unwrap(call.expression);
    if (edits?.length === 0 || !tsutils.isAccessExpression(callee)) return [];
    const receiver = checker.getTypeAtLocation(callee.expression).getNonNullableType();
    const targets = tsutils.unionConstituents(receiver).flatMap((part) => {
      const found = propertyOf(checker.getApparentType(part), override.overriding.member.key);
      return found?.declarations ?? [];
    });
    const moves = (target: ts.Declaration): boolean =>
      moving.some((own) => functionOf(target) === own);
    if (targets.some(moves)) return [[call, targets.every(moves) ? edits : undefined]];
    // A call through the base keeps the base's order. One that passes extras means a subclass.
    if (targets.length > 0 && targets.every((target) => inherited.includes(target)))
      return edits && change.keyed.length > 0 ? [[call, undefined]] : [];
    // A call through `any` or a structural type may reach this member too.
    const mayHold = (part: ts.Type): boolean =>
      !classDeclarationOf(part) &&
      !isBuiltInSource(
        project,
        propertyOf(part, override.overriding.member.key)?.valueDeclaration,
      ) &&
      part
        .getProperties()
        .every(
          (key) => isOptionalProperty(key) || propertyOf(override.shape.type, key.escapedName),
        );
    const holders = tsutils.unionConstituents(checker.getApparentType(receiver));
    return isAny(receiver) || holders.some(mayHold) ? [[call, undefined]] : [];
  };
  return [
    ...below.map(({ mention, own }): Reference => [
      mention,
      own && followOverride(project, declaration, own, change),
    ]),
    ...callsByTarget(
      project,
      possibleCalls,
    )(override.overriding.member.key)([
      ...moving,
      ...inherited.map((target) => functionOf(target) ?? target),
      'any',
    ]).flatMap(followCall),
    ...family
      .flatMap((one) => usesOfMember(project, one, within).others)
      .map((use): Reference => [use, undefined]),
    ...(isUsedUnnamed(project, override, within) ? [[declaration, undefined] as const] : []),
  ];
}

/** The edits of the calls and overrides, and the first reference that cannot be rewritten. */
export function followChange(
  project: Project,
  declaration: ts.SignatureDeclaration,
  change: SignatureChange,
  within?: ts.SourceFile,
): { edits: Map<ts.SourceFile, Edit[]>; obstacle: ts.Node | undefined } {
  const changing = { project, change, within };
  const override = overrideAt(project, declaration);
  const all: Reference[] = ts.isConstructorDeclaration(declaration)
    ? followConstructor(changing, declaration.parent)
    : override
      ? followMember(changing, override, declaration)
      : [[declaration, undefined]];
  const edits = new Map<ts.SourceFile, Edit[]>();
  for (const [node, own] of all)
    getOrCreate(edits, node.getSourceFile(), () => []).push(...(own ?? []));
  // A call may stand in a parameter's default, or in an argument that moves.
  const obstacle =
    all.find(
      ([node, own]) => !own || declaration.parameters.some((one) => contains(one, node)),
    )?.[0] ??
    [...edits].find(([, own]) => overlap(own))?.[0] ??
    // A framework may construct a decorated class, or call it from a template.
    [declaration, declaration.parent].find(isDecorated);
  return { edits, obstacle };
}

/** Adds the references in the repair's own file. Only the command searches the others. */
export function withOwnReferences(project: Project, repair: Repair): Repair {
  const { declaration, change } = repair;
  if (!declaration || !change) return repair;
  const file = declaration.getSourceFile();
  const { edits, obstacle } = followChange(project, declaration, change, file);
  return {
    ...repair,
    ...weakest(repair, obstacle ? UNFINISHED : isPublished(declaration) ? CHOICE : REFACTORING),
    edits: [...repair.edits, ...(obstacle === file ? [] : (edits.get(file) ?? []))],
    tasks: [...(repair.tasks ?? []), ...dueTasks({ 'update its other uses': !!obstacle })],
  };
}
