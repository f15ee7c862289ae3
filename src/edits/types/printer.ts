import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import {
  alternativesOf,
  hasFlag,
  isTypeParameter,
  resolve,
  typeArgumentsOf,
  type ScopedType,
} from '../../compare/types/scope.js';
import { tupleLayoutOf, type TupleLayout } from '../../compare/types/tuples.js';
import { allDefined } from '../../support/collections.js';
import { LIMITS } from '../../support/limits.js';
import type { Project } from '../../support/project.js';
import { asOperand, joinUnion, sortUnion } from '../../syntax/type-text.js';

/** How the named parts of a type are spelled. `undefined` means that one cannot be. */
export interface Spelling {
  symbol(symbol: ts.Symbol): string | undefined;
  parameter(parameter: ScopedType): string | undefined;
  /** Any type that has neither a name nor a shape that is printed here. */
  other(type: ScopedType): string | undefined;
  quote(text: string): string;
}

/** Prints a type for an edit, where each name must resolve at the place of the edit. */
export class TypePrinter {
  readonly #project: Project;
  readonly #spelling: Spelling;
  #steps: number = LIMITS.typeSteps;

  constructor(project: Project, spelling: Spelling) {
    this.#project = project;
    this.#spelling = spelling;
  }

  union(types: readonly ScopedType[], depth = 0): string | undefined {
    const texts = allDefined(types.map((type) => this.print(type, depth + 1)));
    if (!texts) return undefined;
    return joinUnion(sortUnion(texts));
  }

  print(unresolved: ScopedType, depth = 0): string | undefined {
    const scoped = resolve(unresolved);
    const { type, scope } = scoped;
    if (depth > LIMITS.typeDepth || --this.#steps < 0) return undefined;
    const scopedAll = (types: readonly ts.Type[]): ScopedType[] =>
      types.map((part) => ({ type: part, scope }));
    if (isTypeParameter(type)) return this.#spelling.parameter(scoped);
    if (hasFlag(type, ts.TypeFlags.EnumLike)) return this.#enum(scoped);
    if (type.aliasSymbol) {
      return this.#named(type.aliasSymbol, scopedAll(type.aliasTypeArguments ?? []), depth);
    }
    if (type.isUnion()) return this.union(alternativesOf(scoped), depth);
    if (type.isIntersection()) return this.#operands(scopedAll(type.types), depth)?.join(' & ');
    if (type.isStringLiteral()) return this.#spelling.quote(type.value);
    if (hasFlag(type, ts.TypeFlags.Literal) || tsutils.isIntrinsicType(type)) {
      return this.#project.checker.typeToString(type);
    }
    if (tsutils.isIndexType(type)) {
      return this.#operands(scopedAll([type.type]), depth)?.map((text) => `keyof ${text}`)[0];
    }
    return this.#object(scoped, depth);
  }

  #object(scoped: ScopedType, depth: number): string | undefined {
    const { type } = scoped;
    const typeArguments = typeArgumentsOf(this.#project, scoped);
    const symbol = type.getSymbol();
    const layout = tupleLayoutOf(this.#project, type);
    if (layout) return this.#tuple(layout, typeArguments, depth);
    if (this.#project.checker.isArrayType(type)) {
      const prefix = symbol?.name === 'ReadonlyArray' ? 'readonly ' : '';
      return this.#operands(typeArguments, depth)?.map((text) => `${prefix}${text}[]`)[0];
    }
    if (symbol && (tsutils.isTypeReference(type) || type.isClassOrInterface())) {
      const outer = tsutils.isTypeReference(type) ? type.target.outerTypeParameters : undefined;
      return this.#named(symbol, typeArguments.slice(outer?.length ?? 0), depth);
    }
    return this.#spelling.other(scoped);
  }

  #enum(scoped: ScopedType): string | undefined {
    const symbol = scoped.type.getSymbol();
    const member = symbol?.declarations?.find(ts.isEnumMember);
    if (!member) return symbol && this.#spelling.symbol(symbol);
    const owner = this.#project.checker.getSymbolAtLocation(member.parent.name);
    const name = owner && this.#spelling.symbol(owner);
    if (member.parent.members.length === 1 || name === undefined) return name;
    return ts.isIdentifier(member.name) ? `${name}.${member.name.text}` : undefined;
  }

  #tuple(tuple: TupleLayout, elements: ScopedType[], depth: number): string | undefined {
    const texts = elements.map((element, index) => {
      const kind = tuple.kinds[index];
      if (kind === 'required') return this.print(element, depth + 1);
      const isOptional = kind === 'optional';
      const present = alternativesOf(element).filter(
        ({ type }) => !isOptional || !hasFlag(type, ts.TypeFlags.Undefined),
      );
      const text = present.length > 0 ? this.union(present, depth) : 'undefined';
      const operand = text && asOperand(text, 'tighter');
      if (operand === undefined) return undefined;
      if (isOptional) return `${operand}?`;
      return kind === 'rest' ? `...${operand}[]` : `...${operand}`;
    });
    const list = allDefined(texts)?.join(', ');
    return list === undefined ? undefined : `${tuple.isReadonly ? 'readonly ' : ''}[${list}]`;
  }

  #named(symbol: ts.Symbol, typeArguments: ScopedType[], depth: number): string | undefined {
    const name = this.#spelling.symbol(symbol);
    const texts = allDefined(typeArguments.map((argument) => this.print(argument, depth + 1)));
    if (name === undefined || !texts) return undefined;
    return texts.length > 0 ? `${name}<${texts.join(', ')}>` : name;
  }

  #operands(types: ScopedType[], depth: number): string[] | undefined {
    const texts = allDefined(types.map((type) => this.print(type, depth + 1)));
    return texts?.map((text) => asOperand(text, 'tighter'));
  }
}
