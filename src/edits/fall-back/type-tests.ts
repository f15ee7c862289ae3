import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { elementOf, isList } from '../../compare/types/lists.js';
import {
  declaredTypeOf,
  hasFlag,
  isNullish,
  isTop,
  isUndefinedType,
  PRIMITIVE,
  resolve,
  type ScopedType,
  typeArgumentsOf,
} from '../../compare/types/scope.js';
import { classDeclarationOf } from '../../model/bases/base-types.js';
import { allDefined, sole, uniqueBy } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { isPublic } from '../../syntax/declarations.js';
import { originAt } from '../../syntax/references.js';
import { quoted } from '../text/edits.js';
import type { TypeWriter } from '../types/writer.js';

// The test that a person would write to tell some types' values from others at run time.

/** A longer condition is a sign that the types should be redesigned. */
const MOST_TERMS = 3;

/** A test that every value of one type passes. */
interface TypeTest {
  /** Two tests with the same key are one. */
  readonly key: unknown;
  readonly spell: (passes: boolean) => string | undefined;
  /** Only values of that type pass it. */
  readonly isExact: boolean;
  readonly mayPass: (other: ts.Type) => boolean;
  /** It holds only for what the class's constructor has made. */
  readonly isNominal?: boolean;
}

interface Testing {
  readonly project: Project;
  readonly writer: TypeWriter;
  readonly subject: string;
  readonly near: ts.Node;
  /** The types on both sides. */
  readonly all: readonly ts.Type[];
}

const TYPEOF: readonly [kind: ts.TypeFlags, whole: ts.TypeFlags, name: string][] = [
  [ts.TypeFlags.StringLike, ts.TypeFlags.String, 'string'],
  [ts.TypeFlags.NumberLike, ts.TypeFlags.Number, 'number'],
  [ts.TypeFlags.BigIntLike, ts.TypeFlags.BigInt, 'bigint'],
  [ts.TypeFlags.BooleanLike, ts.TypeFlags.Boolean, 'boolean'],
  [ts.TypeFlags.ESSymbolLike, ts.TypeFlags.ESSymbol, 'symbol'],
];

/** What `typeof` gives, where the type settles that it is a primitive or a function. */
export function typeofName(type: ts.Type): string | undefined {
  const parts = tsutils.intersectionConstituents(type);
  const primitive = TYPEOF.find(([kind]) => parts.some((part) => hasFlag(part, kind)))?.[2];
  const isFunction = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
  return primitive ?? (isFunction ? 'function' : undefined);
}

/** Whether a value of one type may also be of the other. */
function mayOverlap({ project: { checker } }: Testing, type: ts.Type, other: ts.Type): boolean {
  if (isTop(other) || hasFlag(other, ts.TypeFlags.Instantiable)) return true;
  // Without null checks, the checker takes `null` for anything.
  if (isNullish(type) || isNullish(other))
    return isNullish(type) && isNullish(other) && isUndefinedType(type) === isUndefinedType(other);
  return (
    checker.isTypeAssignableTo(type, other) ||
    checker.isTypeAssignableTo(other, type) ||
    (declaredTypeOf(type) !== undefined && declaredTypeOf(type) === declaredTypeOf(other))
  );
}

function literalOf({ project, writer, near }: Testing, type: ts.Type): string | undefined {
  if (isNullish(type)) return isUndefinedType(type) ? 'undefined' : 'null';
  const member = type.getSymbol()?.declarations?.find(ts.isEnumMember);
  if (!member)
    return type.isStringLiteral() ? quoted(type.value, near) : project.checker.typeToString(type);
  const symbol = originAt(project, member.parent.name);
  const owner = symbol && ts.isIdentifier(member.name) ? writer.value(symbol) : undefined;
  return owner && `${owner}.${member.name.getText()}`;
}

function comparison(left: string, right: () => string | undefined): TypeTest['spell'] {
  return (passes) => {
    const value = right();
    return value && `${left} ${passes ? '===' : '!=='} ${value}`;
  };
}

function isUnit(type: ts.Type): boolean {
  return isNullish(type) || hasFlag(type, ts.TypeFlags.Literal);
}

/** `event.type === 'click'`, for a key that has literal types in every object. */
function discriminants(testing: Testing, type: ts.Type): TypeTest[] {
  const { project, subject, all } = testing;
  const objects = all.filter((one) => !isNullish(one));
  const link = objects.length < all.length ? '?.' : '.';
  return type.getProperties().flatMap(({ name }) => {
    const tagsOf = (object: ts.Type): readonly ts.Type[] => {
      const property = hasFlag(object, PRIMITIVE) ? undefined : object.getProperty(name);
      return property ? tsutils.unionConstituents(project.checker.getTypeOfSymbol(property)) : [];
    };
    const tag = tsutils.isValidPropertyAccess(name) ? sole(tagsOf(type)) : undefined;
    const isTagged = (object: ts.Type): boolean =>
      tagsOf(object).length > 0 && tagsOf(object).every(isUnit);
    if (!tag || isNullish(tag) || !isUnit(tag) || !objects.every(isTagged)) return [];
    return {
      key: `${name} ${project.checker.typeToString(tag)}`,
      spell: comparison(subject + link + name, () => literalOf(testing, tag)),
      isExact: false,
      mayPass: (other) => tagsOf(other).some((theirs) => mayOverlap(testing, tag, theirs)),
    };
  });
}

function instanceTest(testing: Testing, scoped: ScopedType): TypeTest[] {
  const { project, writer, subject } = testing;
  const { type } = scoped;
  const declared = declaredTypeOf(type);
  const symbol = declared?.getSymbol();
  // A plain object has the type of a class without private members, and JavaScript's tags check nothing.
  const isNominal = type
    .getProperties()
    .some(({ valueDeclaration: found }) => found && !isPublic(found));
  if (!symbol || !classDeclarationOf(type) || !isNominal || writer.isJavaScript) return [];
  const spell = (passes: boolean): string | undefined => {
    const name = writer.value(symbol);
    return name && (passes ? `${subject} instanceof ${name}` : `!(${subject} instanceof ${name})`);
  };
  const isExact = typeArgumentsOf(project, scoped).every((argument) =>
    isTop(resolve(argument).type),
  );
  return [
    {
      key: declared,
      spell,
      isExact,
      isNominal: true,
      mayPass: (other) => mayOverlap(testing, type, other),
    },
  ];
}

/** In order of preference. `side` has the types that are to pass. */
function testsOf(testing: Testing, scoped: ScopedType, side: readonly ts.Type[]): TypeTest[] {
  const { project, subject, near } = testing;
  const { type } = scoped;
  const overlaps = (other: ts.Type): boolean => mayOverlap(testing, type, other);
  const name = typeofName(type);
  const byKind: TypeTest = {
    key: name,
    spell: comparison(`typeof ${subject}`, () => quoted(name ?? '', near)),
    isExact:
      TYPEOF.some(([, whole]) => hasFlag(type, whole)) ||
      (name === 'boolean' && side.filter((one) => typeofName(one) === name).length > 1),
    mayPass: (other) => typeofName(other) === name || overlaps(other),
  };
  const byValue: TypeTest = {
    key: type,
    spell: comparison(subject, () => literalOf(testing, type)),
    isExact: true,
    mayPass: overlaps,
  };
  if (name ?? isNullish(type))
    return [...(name ? [byKind] : []), ...(isUnit(type) ? [byValue] : [])];
  if (!isList(project.checker, type))
    return [...discriminants(testing, type), ...instanceTest(testing, scoped)];
  const element = elementOf(project, scoped);
  return [
    {
      key: 'array',
      spell: (passes) => `${passes ? '' : '!'}Array.isArray(${subject})`,
      isExact: element !== undefined && isTop(resolve(element).type),
      mayPass: (other) => isList(project.checker, other) || overlaps(other),
    },
  ];
}

/** A condition that holds for exactly the values of `lost` that are not of `kept`. */
export function separatingTest(
  project: Project,
  writer: TypeWriter,
  near: ts.Node,
  subject: string,
  { kept, lost }: { readonly kept: readonly ScopedType[]; readonly lost: readonly ScopedType[] },
): string | undefined {
  const typesIn = (side: readonly ScopedType[]): ts.Type[] => side.map(({ type }) => type);
  const testing = { project, writer, subject, near, all: typesIn([...kept, ...lost]) };
  const termsFor = (
    side: readonly ScopedType[],
    isRight: (test: TypeTest) => boolean,
  ): TypeTest[] | undefined => {
    const tests = allDefined(
      side.map((type) => testsOf(testing, type, typesIn(side)).find(isRight)),
    );
    return tests && uniqueBy(tests, ({ key }) => key);
  };
  const passesNone = (test: TypeTest, side: readonly ScopedType[]): boolean =>
    !typesIn(side).some(test.mayPass);
  // The compiler does not take a `readonly` array out of a union for `Array.isArray`.
  const hasReadonly = lost.some(({ type }) => type.getSymbol()?.name === 'ReadonlyArray');
  const isLost = {
    passes: true,
    terms: hasReadonly ? undefined : termsFor(lost, (test) => passesNone(test, kept)),
  };
  // Without null checks, `typeof x !== 'string' && x !== null` narrows nothing after it.
  const narrows = project.strictNullChecks || !typesIn(kept).some(isNullish);
  const isNotKept = {
    passes: false,
    terms: narrows ? termsFor(kept, (test) => test.isExact || passesNone(test, lost)) : undefined,
  };
  const costOf = (terms: readonly TypeTest[]): number =>
    terms.length + (terms.some(({ isNominal }) => isNominal) ? MOST_TERMS : 0);
  const isAbsent = typesIn(lost).every(isNullish);
  const forms = (isAbsent ? [isLost] : [isNotKept, isLost])
    .flatMap(({ passes, terms }) =>
      terms?.length && terms.length <= MOST_TERMS ? { passes, terms } : [],
    )
    .sort((a, b) => costOf(a.terms) - costOf(b.terms));
  for (const { passes, terms } of forms) {
    const texts = allDefined(terms.map(({ spell }) => spell(passes)));
    if (texts) return texts.join(passes ? ' || ' : ' && ');
  }
  return undefined;
}
