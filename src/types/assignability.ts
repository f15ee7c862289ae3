import tsutils from '../compiler/ts-api-utils.cjs';
import ts from '../compiler/typescript.cjs';
import { LIMITS } from '../limits.js';
import type { Project } from '../project.js';
import { isOpen, isPartlyUnknown } from './openness.js';
import {
  alternativesOf,
  constraintOf,
  hasFlag,
  isAny,
  isNullish,
  isParameter,
  isTop,
  isUndefinedType,
  resolve,
  unscoped,
  variableOf,
  type Scoped,
  type Variable,
} from './scope.js';
import { isDeferred, rejectsStructure, type Judge } from './structure.js';

/** A type that flows into (`lower`) or out of (`upper`) a free type parameter. */
export interface Bound {
  readonly variable: Variable;
  readonly side: 'lower' | 'upper';
  readonly type: Scoped;
}

/**
 * Whether some value of `source` certainly does not fit `target`. Whatever is not settled is no
 * rejection. A free type parameter takes anything within its constraint; `bounds` collects what
 * it took, for the caller to check that one choice serves every place.
 */
export function rejects(
  project: Project,
  target: Scoped,
  source: Scoped,
  bounds?: Bound[],
): boolean {
  return new Comparison(project, bounds).rejects(target, source);
}

class Comparison implements Judge {
  readonly project: Project;
  #bounds: Bound[] | undefined;
  #steps: number = LIMITS.typeSteps;
  /** The pairs under way. One that recurs is assumed to fit, as the compiler assumes. */
  readonly #pending: [ts.Type, ts.Type][] = [];

  constructor(project: Project, bounds: Bound[] | undefined) {
    this.project = project;
    this.#bounds = bounds;
  }

  rejects(unresolvedTarget: Scoped, unresolvedSource: Scoped): boolean {
    const [target, source] = [resolve(unresolvedTarget), resolve(unresolvedSource)];
    if (isTop(target.type) || hasFlag(source.type, ts.TypeFlags.Any | ts.TypeFlags.Never)) {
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
    const bounds = this.#bounds;
    this.#bounds = undefined;
    const result = compare();
    this.#bounds = bounds;
    return result;
  }

  #compare(target: Scoped, source: Scoped): boolean {
    const [into, from] = [variableOf(target), variableOf(source)];
    if (from?.role === 'free') {
      this.#bounds?.push({ variable: from, side: 'upper', type: target });
      return false;
    }
    if (into?.role === 'free') {
      this.#bounds?.push({ variable: into, side: 'lower', type: source });
      return into.constraint !== undefined && this.rejects(into.constraint, source);
    }
    if (target.type === source.type && isParameter(source.type)) return false;
    if (isOpen(this.project, target) || isOpen(this.project, source)) {
      return this.#takeApart(target, source);
    }
    return this.#askChecker(target, source);
  }

  #askChecker(target: Scoped, source: Scoped): boolean {
    const { checker, strictFunctionTypes } = this.project;
    if (target.type === source.type) return false;
    const given = isUndefinedType(source.type) ? checker.getUndefinedType() : source.type;
    if (!checker.isTypeAssignableTo(given, target.type)) {
      return !this.#isAnyRecord(target, given) && !isPartlyUnknown(this.project, given);
    }
    // Without the flag the checker lets every callback pass in both directions.
    return (
      !strictFunctionTypes &&
      hasFlag(given, ts.TypeFlags.StructuredType) &&
      this.#takeApart(target, source)
    );
  }

  /** An interface lacks the index signature of `Record<string, unknown>`, but its values fit. */
  #isAnyRecord(target: Scoped, given: ts.Type): boolean {
    return (
      hasFlag(given, ts.TypeFlags.Object) &&
      alternativesOf(target).some(({ type }) => {
        const values = hasFlag(type, ts.TypeFlags.Object) && type.getStringIndexType();
        return values && isTop(values) && type.getProperties().length === 0;
      })
    );
  }

  #takeApart(target: Scoped, source: Scoped): boolean {
    const rejectsPart = (part: Scoped): boolean => this.rejects(target, part);
    if (source.type.isUnion()) return alternativesOf(source).some(rejectsPart);
    if (target.type.isIntersection()) {
      return target.type.types.some((type) => this.rejects({ type, scope: target.scope }, source));
    }
    if (target.type.isUnion() && !this.#everyAlternativeRejects(target, source)) return false;
    if (isParameter(source.type)) {
      const unknown = unscoped(this.project.checker.getUnknownType());
      return rejectsPart(constraintOf(this.project, source) ?? unknown);
    }
    if (isDeferred(this.project, source)) return false;
    if (target.type.isUnion()) return !this.#maySplit(target, source);
    if (isDeferred(this.project, target)) return this.#deferredRejects(target, source);
    return rejectsStructure(this, target, source);
  }

  #everyAlternativeRejects(target: Scoped, source: Scoped): boolean {
    const viable = this.tentatively(() =>
      alternativesOf(target).filter((alternative) => !this.rejects(alternative, source)),
    );
    // Only a forced choice says anything about a free type parameter.
    if (this.#bounds && viable.length === 1 && viable[0]) this.rejects(viable[0], source);
    return viable.length === 0;
  }

  /** `{ kind: 'a' | 'b' }` fits `{ kind: 'a' } | { kind: 'b' }`, though it fits neither. */
  #maySplit(target: Scoped, source: Scoped): boolean {
    const { checker } = this.project;
    const objects = alternativesOf(target).filter(({ type }) =>
      hasFlag(type, ts.TypeFlags.StructuredType | ts.TypeFlags.NonPrimitive),
    );
    if (hasFlag(source.type, ts.TypeFlags.Unknown)) {
      return alternativesOf(target).filter(({ type }) => isNullish(type)).length === 2;
    }
    return (
      objects.length > 1 &&
      !checker.isArrayType(source.type) &&
      hasFlag(source.type, ts.TypeFlags.StructuredType) &&
      source.type.getProperties().some((property) => {
        const type = checker.getTypeOfSymbol(property);
        const values = alternativesOf({ type, scope: source.scope });
        return values.length > 1 && values.some((value) => hasFlag(value.type, ts.TypeFlags.Unit));
      })
    );
  }

  /** What can be said of `keyof T` and `T[K]` without knowing `K`. */
  #deferredRejects(target: Scoped, source: Scoped): boolean {
    const { checker, strictNullChecks } = this.project;
    const isAbsent = strictNullChecks && isNullish(source.type);
    if (tsutils.isIndexType(target.type)) return isAbsent;
    if (!tsutils.isIndexedAccessType(target.type)) return false;
    const object = resolve({ type: target.type.objectType, scope: target.scope });
    if (isAny(object.type) || variableOf(object)?.role === 'free') return false;
    if (isParameter(object.type)) return isAbsent && !constraintOf(this.project, object);
    if (object.type !== target.type.objectType || isOpen(this.project, object)) return false;
    const widest = checker.getBaseConstraintOfType(target.type);
    return widest !== undefined && this.rejects(unscoped(widest), source);
  }
}
