import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { propertyOf } from '../../compare/assignability/structure.js';
import { isAny } from '../../compare/types/scope.js';
import { classDeclarationOf } from '../../model/bases/base-types.js';
import type { Override } from '../../model/overrides.js';
import { overrideAt } from '../../model/own-function.js';
import { usesOfConstructor } from '../../model/references/constructors.js';
import { isUsedUnnamed, usesOfMember } from '../../model/references/members.js';
import { superCallsOf } from '../../model/super-calls.js';
import { allDefined, getOrCreate } from '../../support/collections.js';
import { LIMITS } from '../../support/limits.js';
import type { Project } from '../../support/project.js';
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
import { contains, unwrap, type Invocation } from '../../syntax/nodes.js';
import { argumentsUses } from '../../syntax/references.js';
import { dueTasks, type Move, type Repair } from '../repair.js';
import { overlap, type Edit } from '../text/apply.js';
import { CHOICE, isUnfinished, REFACTORING, UNFINISHED, weakest } from '../verdict.js';
import { leavesAlone, rewriteArguments } from './calls.js';
import { moveIntoOptions } from './options-object.js';
import { reorderParameters } from './reordering.js';

// The calls and overrides that have to follow when parameters move.

export interface Followers {
  readonly edits: ReadonlyMap<ts.SourceFile, readonly Edit[]>;
  /** What depends on the old signature and cannot be rewritten. */
  readonly stuck: readonly ts.Node[];
}

/** A place that depends on the signature, with its edits if it can follow. */
type Follower = readonly [node: ts.Node, edits: readonly Edit[] | undefined];

function followConstructor(
  project: Project,
  node: ts.ClassLikeDeclaration,
  move: Move,
  depth = 0,
): Follower[] {
  const { calls, others } = usesOfConstructor(project, node);
  const rewrite = (call: Invocation): Follower => [call, rewriteArguments(project, call, move)];
  return [
    ...calls().map(rewrite),
    ...others.flatMap((use): Follower[] => {
      // `Order.fromJSON(…)` constructs as the base does.
      if (
        ts.isPropertyAccessExpression(use.parent) &&
        !/^(apply|bind|call)$/.test(use.parent.name.text)
      )
        return [];
      const subclass = ts.isExpressionWithTypeArguments(use.parent) && use.parent.parent.parent;
      if (!subclass || !ts.isClassLike(subclass) || depth > LIMITS.checkerDepth)
        return [[use, undefined]];
      const own = subclass.members.filter(ts.isConstructorDeclaration).find(bodyOf);
      // A subclass without a constructor is called like its base.
      return own
        ? superCallsOf(own).map((call) => rewrite(call.node))
        : followConstructor(project, subclass, move, depth + 1);
    }),
  ];
}

/** The same move in an override, if that repeats the parameters. */
function followOverride(
  project: Project,
  moved: ts.SignatureDeclaration,
  own: ts.SignatureDeclaration,
  move: Move,
): readonly Edit[] | undefined {
  const [theirs, mine] = [parametersOf(moved), parametersOf(own)];
  if (!mine.some(isRest) && argumentsUses(own).length === 0 && leavesAlone(move, mine.length))
    return [];
  const isSame = (one: ts.ParameterDeclaration, position: number): boolean =>
    !isRest(one) &&
    bareName(plainName(one)) === bareName(theirs[position] && plainName(theirs[position]));
  if (mine.length !== theirs.length || !mine.every(isSame)) return undefined;
  if (move.gathered.length === 0) {
    const order = allDefined(move.order.map((old) => (old === undefined ? undefined : mine[old])));
    return (
      order &&
      reorderParameters(
        mine,
        order.map((parameter) => ({ parameter, isMarked: false })),
      )
    );
  }
  const start = move.gathered.find(({ key }) => key !== undefined)?.position ?? 0;
  const repair = moveIntoOptions(project, own, start, { followsSuper: true });
  const isAlike = JSON.stringify(repair?.move?.gathered) === JSON.stringify(move.gathered);
  // Required keys would narrow an object whose keys are optional.
  return isAlike && repair && !isUnfinished(repair) && !(repair.contains && move.startsEmpty)
    ? repair.edits
    : undefined;
}

function followMember(
  project: Project,
  override: Override,
  declaration: ts.SignatureDeclaration,
  move: Move,
): Follower[] {
  const { checker } = project;
  const { overrides, possibleCalls } = usesOfMember(project, override);
  const below = overrides.map((mention) => ({ mention, own: functionOf(mention.parent) }));
  const moving = [declaration, ...below.flatMap(({ own }) => own ?? [])];
  const family = moving.flatMap((own) => overrideAt(project, own) ?? []);
  const inherited = override.allOverridden.flatMap(({ member }) => member.declarations);
  const followCall = (call: Invocation): Follower[] => {
    const edits = rewriteArguments(project, call, move);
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
    if (targets.length > 0 && targets.every((target) => inherited.includes(target))) return [];
    // A call through `any` or a structural type may reach this member too.
    const mayReach = isAny(receiver)
      ? edits !== undefined
      : !classDeclarationOf(receiver) && checker.isTypeAssignableTo(override.shape.type, receiver);
    return mayReach ? [[call, undefined]] : [];
  };
  return [
    ...below.map(({ mention, own }): Follower => [
      mention,
      own && followOverride(project, declaration, own, move),
    ]),
    ...possibleCalls.flatMap(followCall),
    ...family
      .flatMap((one) => usesOfMember(project, one).others)
      .map((use): Follower => [use, undefined]),
    ...(isUsedUnnamed(project, override) ? [[declaration, undefined] as const] : []),
  ];
}

/** In every file of the program, the declaration's own too. */
export function followersOf(
  project: Project,
  declaration: ts.SignatureDeclaration,
  move: Move,
): Followers {
  const override = overrideAt(project, declaration);
  const all: Follower[] = ts.isConstructorDeclaration(declaration)
    ? followConstructor(project, declaration.parent, move)
    : override
      ? followMember(project, override, declaration, move)
      : [[declaration, undefined]];
  const edits = new Map<ts.SourceFile, Edit[]>();
  // A framework may construct a decorated class, or call it from a template.
  const stuck: ts.Node[] = [declaration, declaration.parent].filter(isDecorated);
  for (const [node, own] of all) {
    const known = getOrCreate(edits, node.getSourceFile(), () => []);
    // A call may stand in an argument that moves, or in a parameter's default.
    const isFree =
      own &&
      !overlap([...known, ...own]) &&
      !declaration.parameters.some((one) => contains(one, node));
    if (isFree) known.push(...own);
    else stuck.push(node);
  }
  return { edits, stuck };
}

/** Adds the followers in the repair's own file. Those in other files are for the command. */
export function withFollowers<Moving extends Repair>(
  project: Project,
  repair: Moving | undefined,
): Moving | undefined {
  if (!repair?.move) return repair;
  const { declaration } = repair.move;
  const file = declaration.getSourceFile();
  const { edits, stuck } = followersOf(project, declaration, repair.move);
  const isElsewhere = [...edits].some(([other, own]) => other !== file && own.length > 0);
  const tasks = dueTasks({
    'update its other uses': stuck.length > 0,
    'update its uses in other files': stuck.length === 0 && isElsewhere,
  });
  return {
    ...repair,
    edits: [...repair.edits, ...(edits.get(file) ?? [])],
    ...weakest(
      repair,
      stuck.length > 0 ? UNFINISHED : isPublished(declaration) ? CHOICE : REFACTORING,
    ),
    tasks: [...(repair.tasks ?? []), ...tasks],
  };
}
