import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { rejects } from '../../compare/assignability/assignability.js';
import { lostValues, takesUndefined } from '../../compare/signatures/arguments.js';
import { compareForms } from '../../compare/signatures/comparison.js';
import { type Form, type Slot, slotAt } from '../../compare/signatures/forms.js';
import {
  hasFlag,
  isAny,
  isTop,
  isUndefinedType,
  resolve,
  type ScopedType,
} from '../../compare/types/scope.js';
import type { Overridden } from '../../model/bases/inherited-members.js';
import { promisedBy, takenBy } from '../../model/callables.js';
import { type Override, superMemberOf } from '../../model/overrides.js';
import { sole } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { isCaught } from '../../syntax/absence.js';
import { hasWorkingBody, implementationOf } from '../../syntax/bodies.js';
import {
  hasModifier,
  isAbstract,
  isDecorated,
  isField,
  isInJavaScript,
  isMethod,
  isOptional,
  isRest,
  parametersOf,
} from '../../syntax/declarations.js';
import { isFunctionValue, isWritten } from '../../syntax/nodes.js';
import { boundNames, referencesTo } from '../../syntax/references.js';
import { isAmbient } from '../../syntax/source-files.js';
import { canHaveDefaults } from '../signature/defaults.js';
import type { Edit } from '../text/apply.js';
import { prependStatements, superAccess } from '../text/statements.js';
import type { TypeWriter } from '../types/writer.js';
import { isUnfinished, type Verdict } from '../verdict.js';
import { passOn } from './super-arguments.js';

// Sends the calls that an override cannot take to `super`, at the top of its body.

export interface SuperFallback {
  /** The name under which a parameter is passed on, which a pattern gets for that. */
  readonly nameOf: (parameter: ts.ParameterDeclaration) => string;
  /** The guard, between two lists of statements. `omitted` is the parameter that its test shows to be missing. */
  readonly edits: (
    test: string,
    around?: {
      before?: readonly string[];
      after?: readonly string[];
      omitted?: ts.ParameterDeclaration;
    },
  ) => Edit[];
}

/** Whether the member that `super` finds has code that takes any call. That of a library is out of sight. */
function canTakeCalls(project: Project, { member }: Overridden): boolean {
  const { declarations } = member;
  const isCode = (found: ts.Declaration): boolean =>
    (ts.isMethodDeclaration(found) ||
      ts.isAccessor(found) ||
      ts.isMethodSignature(found) ||
      (isInJavaScript(found) && !isField(found))) &&
    !isAbstract(found) &&
    !(isMethod(found) && found.questionToken);
  // An empty base would turn a loud failure into a call that is dropped in silence.
  return (
    declarations.every(isCode) &&
    (hasWorkingBody(project, declarations) || declarations.every(isAmbient))
  );
}

/** Whether the override may return what its base does. */
function fitsResult(
  project: Project,
  declaration: ts.SignatureDeclaration,
  own: Form,
  base: Form,
): boolean {
  const { checker } = project;
  if (declaration.type && ts.isTypePredicateNode(declaration.type)) return false;
  const resultOf = ({ signature, scope }: Form): ScopedType => {
    const type = signature.getReturnType();
    const isAsync = hasModifier(declaration, ts.ModifierFlags.Async);
    return { type: isAsync ? (checker.getAwaitedType(type) ?? type) : type, scope };
  };
  const [mine, theirs] = [resultOf(own), resultOf(base)];
  // Where the base gives `any`, the override would no longer promise anything.
  if (isAny(resolve(theirs).type))
    return isTop(mine.type) || isUndefinedType(mine.type) || isInJavaScript(declaration);
  return (
    !rejects(project, mine, theirs) &&
    (!isUndefinedType(theirs.type) || !isNarrowerThanVoid(mine.type))
  );
}

function isNarrowerThanVoid(type: ts.Type): boolean {
  return (
    !isTop(type) &&
    !tsutils.unionConstituents(type).some((part) => hasFlag(part, ts.TypeFlags.Void))
  );
}

/**
 * `tested` are the parameters that the guard is about, whose new values come from the base.
 * `count` is given where `super` gets the same repair, and will take a call with that many arguments.
 */
export function superFallbackOf(
  project: Project,
  writer: TypeWriter,
  override: Override,
  tested: readonly ts.ParameterDeclaration[],
  count?: number,
): SuperFallback | undefined {
  const declaration = tested[0]?.parent;
  const overridden = superMemberOf(override.allOverridden);
  if (!declaration || !overridden || override.isInherited || !canTakeCalls(project, overridden))
    return undefined;
  const isSetter = ts.isSetAccessor(declaration);
  if (!isSetter && !ts.isMethodDeclaration(declaration)) return undefined;
  const { body, name } = declaration;
  // A decorator may use the arguments before the guard runs.
  if (!body || !canHaveDefaults(declaration) || isDecorated(declaration)) return undefined;
  // The guard would come too late for another default, and too early for the body's own `catch`.
  const uses = tested
    .flatMap((parameter) => boundNames(parameter.name))
    .flatMap((bound) => referencesTo(project, bound));
  if (uses.some((use) => use.pos < body.pos || isCaught(use, declaration))) return undefined;
  const running = implementationOf(overridden.member.declarations);
  const theirs =
    overridden.member.declarations
      .filter(ts.isFunctionLike)
      .find((found) => !ts.isGetAccessor(found)) ?? running;
  // `yield*` needs an iterable, which `Iterator<T>` does not promise.
  if (
    declaration.asteriskToken &&
    !(running && 'asteriskToken' in running && running.asteriskToken)
  )
    return undefined;
  const passed =
    theirs &&
    passOn(project, writer, declaration, parametersOf(theirs).slice(0, count), overridden);
  if (
    !passed ||
    !(isSetter || takesOtherArguments(project, override, overridden, tested, count !== undefined))
  )
    return undefined;
  const target = superAccess(name);
  return {
    nameOf: (parameter) =>
      passed.values[parametersOf(declaration).indexOf(parameter)] ?? parameter.name.getText(),
    edits(test, { before = [], after = [], omitted } = {}) {
      const isLast =
        omitted &&
        passed.values.length === parametersOf(declaration).indexOf(omitted) + 1 &&
        parametersOf(theirs)
          .slice(-1)
          .every((last) => isOptional(last) || isRest(last));
      const values = (isLast ? passed.values.slice(0, -1) : passed.values).join(', ');
      const statements = isSetter
        ? [`${target} = ${values}`, 'return']
        : [`return ${declaration.asteriskToken ? 'yield* ' : ''}${target}(${values})`];
      return [
        ...passed.edits,
        prependStatements(body, [...before, { test, statements }, ...passed.unpacked, ...after]),
      ];
    },
  };
}

/** Whether `super` takes what the other parameters hold, and all that any ancestor lets callers pass. */
function takesOtherArguments(
  project: Project,
  override: Override,
  overridden: Overridden,
  tested: readonly ts.ParameterDeclaration[],
  isRepairedToo: boolean,
): boolean {
  const own = takenBy(project, override.overriding);
  const [form, base] = [sole(own?.forms), sole(promisedBy(project, overridden)?.forms)];
  if (!form?.declaration || !base || own?.implementation) return false;
  const isPassable = (slot: Slot, position: number): boolean => {
    const target = slotAt(base, position);
    if (!target || tested.some((parameter) => parameter === slot.declaration)) return true;
    return (
      lostValues(project, target, slot).length === 0 &&
      (!slot.optional || !!slot.declaration?.initializer || takesUndefined(project, target))
    );
  };
  const others = isRepairedToo
    ? []
    : override.allOverridden.filter((other) => other !== overridden);
  const running = sole(takenBy(project, overridden)?.forms) ?? base;
  return (
    form.slots.every(isPassable) &&
    fitsResult(project, form.declaration, form, base) &&
    others
      .flatMap((other) => promisedBy(project, other)?.forms ?? [])
      .every((promised) => compareForms(project, running, promised).length === 0)
  );
}

/** Whether the compiler keeps a guard in mind at each use. It may forget it after an assignment, and in a hoisted function. */
export function staysNarrowed(project: Project, parameter: ts.ParameterDeclaration): boolean {
  const uses = ts.isIdentifier(parameter.name) ? referencesTo(project, parameter.name) : [];
  const isHoisted = (around: ts.Node): boolean =>
    around === parameter.parent ||
    (!isFunctionValue(around) && (ts.isFunctionLike(around) || ts.isClassLike(around)));
  return (
    !uses.some(isWritten) &&
    uses.every((use) => ts.findAncestor(use, isHoisted) === parameter.parent)
  );
}

/** Of the parameters that a guard would test: the body fails without one, and refuses none in its own way. */
export function canFallBack(verdicts: readonly Verdict[]): boolean {
  return (
    verdicts.some(isUnfinished) && verdicts.every((one) => isUnfinished(one) || one.kind === 'fix')
  );
}
