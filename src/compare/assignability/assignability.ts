import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { LIMITS } from '../../support/limits.js';
import type { Project } from '../../support/project.js';
import { isOpen, isPartlyUnknown } from '../types/openness.js';
import { isOpenBag } from '../types/options-objects.js';
import {
  alternativesOf,
  constraintOf,
  hasFlag,
  isAny,
  isNullish,
  isTop,
  isTypeParameter,
  isUndefinedType,
  mayBe,
  ownTypeParameterOf,
  resolve,
  type ScopedType,
  unscoped,
} from '../types/scope.js';
import type { Bounds } from './bounds.js';
import {
  isDeferred,
  isOptionalProperty,
  type Judge,
  propertyOf,
  rejectsStructure,
} from './structure.js';

/**
 * Whether some value of `source` certainly does not fit `target`. Whatever is not settled is no
 * rejection. A free type parameter takes anything within its constraint; `bounds` collects what
 * it took, for the caller to check that one choice serves every place.
 */
export function rejects(
  project: Project,
  target: ScopedType,
  source: ScopedType,
  bounds?: Bounds,
): boolean {
  return new Comparison(project, bounds).rejects(target, source);
}

class Comparison implements Judge {
  readonly project: Project;
  readonly #bounds: Bounds | undefined;
  #isTentative = false;
  #steps: number = LIMITS.typeSteps;
  /** The pairs under way. One that recurs is assumed to fit, as the compiler assumes. */
  readonly #pending: [ts.Type, ts.Type][] = [];

  constructor(project: Project, bounds: Bounds | undefined) {
    this.project = project;
    this.#bounds = bounds;
  }

  rejects(unresolvedTarget: ScopedType, unresolvedSource: ScopedType): boolean {
    const [target, source] = [resolve(unresolvedTarget), resolve(unresolvedSource)];
    if (isTop(target.type) || hasFlag(source.type, ts.TypeFlags.Any | ts.TypeFlags.Never)) {
      if (isAny(source.type)) this.#bounds?.markIncomplete();
      return false;
    }
    if (
      --this.#steps < 0 ||
      this.#pending.length > LIMITS.typeDepth ||
      this.#pending.some(([into, from]) => into === target.type && from === source.type)
    ) {
      return false;
    }
    this.#pending.push([target.type, source.type]);
    const verdict = this.#compare(target, source);
    this.#pending.pop();
    return verdict;
  }

  tentatively<Result>(compare: () => Result): Result {
    const wasTentative = this.#isTentative;
    this.#isTentative = true;
    const result = compare();
    this.#isTentative = wasTentative;
    return result;
  }

  #compare(target: ScopedType, source: ScopedType): boolean {
    const [into, from] = [ownTypeParameterOf(target), ownTypeParameterOf(source)];
    if (from?.role === 'free') {
      if (!this.#isTentative) this.#bounds?.add(from, 'upper', target);
      return false;
    }
    if (into?.role === 'free') {
      if (this.#isTentative) this.#bounds?.markIncomplete();
      else this.#bounds?.add(into, 'lower', source);
      return into.constraint !== undefined && this.rejects(into.constraint, source);
    }
    if (target.type === source.type && isTypeParameter(source.type)) return false;
    if (isOpen(this.project, target) || isOpen(this.project, source)) {
      return this.#takeApart(target, source);
    }
    return this.#askChecker(target, source);
  }

  #askChecker(target: ScopedType, source: ScopedType): boolean {
    const { checker, strictFunctionTypes } = this.project;
    if (target.type === source.type) return false;
    const given = isUndefinedType(source.type) ? checker.getUndefinedType() : source.type;
    if (!checker.isTypeAssignableTo(given, target.type)) {
      // An interface lacks the index signature of `Record<string, unknown>`, but its values fit.
      const isAnyRecord =
        hasFlag(given, ts.TypeFlags.Object) && alternativesOf(target).some(isOpenBag);
      return !isAnyRecord && !isPartlyUnknown(this.project, given);
    }
    // Without the flag the checker lets every callback pass in both directions. Classes are
    // left at that: searching an instance for callbacks walks half the program.
    return (
      !strictFunctionTypes &&
      hasFlag(given, ts.TypeFlags.StructuredType) &&
      !declaresClass(given) &&
      this.#takeApart(target, source)
    );
  }

  #takeApart(target: ScopedType, source: ScopedType): boolean {
    if (isDeferred(this.project, target) || isDeferred(this.project, source))
      this.#bounds?.markIncomplete();
    const rejectsPart = (part: ScopedType): boolean => this.rejects(target, part);
    if (source.type.isUnion()) return alternativesOf(source).some(rejectsPart);
    if (target.type.isIntersection()) {
      // On its own, `{ extra?: string }` would refuse a value that has none of its keys.
      const isUnmet = (part: ts.Type): boolean =>
        part.getProperties().length > 0 &&
        part
          .getProperties()
          .every((key) => isOptionalProperty(key) && !propertyOf(source.type, key.escapedName));
      return target.type.types.some(
        (type) =>
          !(
            isUnmet(type) &&
            !mayBe(source, ts.TypeFlags.Null | ts.TypeFlags.VoidLike | ts.TypeFlags.Unknown)
          ) && this.rejects({ type, scope: target.scope }, source),
      );
    }
    if (target.type.isUnion() && !this.#everyAlternativeRejects(target, source)) return false;
    if (isTypeParameter(source.type)) {
      const constraint = constraintOf(this.project, source);
      if (constraint) return rejectsPart(constraint);
      return !isDeferred(this.project, target) && !takesBothNullish(target);
    }
    if (isDeferred(this.project, source)) return false;
    if (target.type.isUnion()) return !this.#maySplit(target, source);
    if (isDeferred(this.project, target)) return this.#deferredRejects(target, source);
    return rejectsStructure(this, target, source);
  }

  #everyAlternativeRejects(target: ScopedType, source: ScopedType): boolean {
    const viable = this.tentatively(() =>
      alternativesOf(target).filter((alternative) => !this.rejects(alternative, source)),
    );
    // Only a forced choice says anything about a free type parameter.
    const [only, ...others] = viable;
    if (this.#bounds && !this.#isTentative && only && others.length === 0)
      this.rejects(only, source);
    return viable.length === 0;
  }

  /** `{ kind: 'a' | 'b' }` fits `{ kind: 'a' } | { kind: 'b' }`, though it fits neither. */
  #maySplit(target: ScopedType, source: ScopedType): boolean {
    const { checker } = this.project;
    const objects = alternativesOf(target).filter(({ type }) =>
      hasFlag(type, ts.TypeFlags.StructuredType | ts.TypeFlags.NonPrimitive),
    );
    if (hasFlag(source.type, ts.TypeFlags.Unknown)) return takesBothNullish(target);
    return (
      objects.length > 1 &&
      !checker.isArrayType(source.type) &&
      hasFlag(source.type, ts.TypeFlags.StructuredType) &&
      source.type.getProperties().some((property) => {
        const owners = objects.filter((object) => propertyOf(object.type, property.escapedName));
        if (owners.length < 2) return false;
        const type = checker.getTypeOfSymbol(property);
        const values = alternativesOf({ type, scope: source.scope });
        return values.length > 1 && values.some((value) => hasFlag(value.type, ts.TypeFlags.Unit));
      })
    );
  }

  /** A mapped type passes `null` through, but only if its argument may be `null`. */
  #mapsObjects({ type, scope }: ScopedType): boolean {
    const nullish = unscoped(this.project.checker.getNullType());
    const [subject] = type.aliasTypeArguments ?? [];
    if (!subject) return false;
    const argument = resolve({ type: subject, scope });
    const widest = isTypeParameter(argument.type) ? constraintOf(this.project, argument) : argument;
    return widest !== undefined && this.tentatively(() => this.rejects(widest, nullish));
  }

  /** What can be said of `keyof T`, mapped types and `T[K]` without knowing `K`. */
  #deferredRejects(target: ScopedType, source: ScopedType): boolean {
    const { checker, strictNullChecks } = this.project;
    const isNullishValue = strictNullChecks && isNullish(source.type);
    if (tsutils.isIndexType(target.type)) return isNullishValue;
    if (tsutils.isObjectType(target.type)) return isNullishValue && this.#mapsObjects(target);
    if (!tsutils.isIndexedAccessType(target.type)) return false;
    const object = resolve({ type: target.type.objectType, scope: target.scope });
    if (isAny(object.type) || ownTypeParameterOf(object)?.role === 'free') return false;
    if (isTypeParameter(object.type)) return isNullishValue && !constraintOf(this.project, object);
    if (object.type !== target.type.objectType || isOpen(this.project, object)) return false;
    const widest = checker.getBaseConstraintOfType(target.type);
    return widest !== undefined && this.rejects(unscoped(widest), source);
  }
}

/** `{} | null | undefined` is `unknown`, spelled out. */
function takesBothNullish(target: ScopedType): boolean {
  const alternatives = alternativesOf(target).map(({ type }) => type);
  return (
    alternatives.filter(isNullish).length === 2 &&
    alternatives.some(
      (type) => hasFlag(type, ts.TypeFlags.Object) && type.getProperties().length === 0,
    )
  );
}

function declaresClass(type: ts.Type): boolean {
  return type.getSymbol()?.declarations?.some(ts.isClassLike) ?? false;
}
