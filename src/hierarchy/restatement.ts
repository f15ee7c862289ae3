import * as ts from 'typescript';
import type { Project } from '../project.js';
import {
  bareName,
  functionOf,
  hasModifier,
  initializerOf,
  isField,
  isInJavaScript,
  isMethod,
  isOptional,
  isRest,
  plainName,
  valueTypeOf,
} from '../syntax/declarations.js';
import { isFunctionValue } from '../syntax/nodes.js';
import { Sameness } from '../types/sameness.js';
import type { Scope } from '../types/scope.js';
import type { Member } from './shapes.js';

interface Seen {
  readonly member: Member;
  readonly scope: Scope;
}

/** Whether a member declares just what another does. Most overrides do, and need no more work. */
export function restates(project: Project, own: Seen, other: Seen): boolean {
  const [mine, theirs] = [own.member.declarations, other.member.declarations];
  if (own.member.symbol ?? other.member.symbol) return false;
  if (mine.length !== theirs.length) return false;
  const sameness = new Sameness(project);
  const same = (a: ts.Node | undefined, b: ts.Node | undefined): boolean =>
    sameness.ofNodes(a, own.scope, b, other.scope);
  const sameParameter = (a: ts.ParameterDeclaration, b?: ts.ParameterDeclaration): boolean =>
    b !== undefined &&
    bareName(plainName(a)) === bareName(plainName(b)) &&
    !a.questionToken === !b.questionToken &&
    !a.initializer === !b.initializer &&
    !a.dotDotDotToken === !b.dotDotDotToken &&
    same(a.type, b.type) &&
    (a.type !== undefined || (isLiteral(a.initializer) && same(a.initializer, b.initializer)));

  return mine.every((a, index) => {
    const b = theirs[index];
    if (!b || isInJavaScript(a) || isInJavaScript(b)) return false;
    if (isField(a) && isField(b)) {
      const isReadonly = (field: ts.Declaration): boolean =>
        hasModifier(field, ts.ModifierFlags.Readonly);
      if (isReadonly(a) !== isReadonly(b) || !a.questionToken !== !b.questionToken) return false;
      if (ts.isAutoAccessorPropertyDeclaration(a) !== ts.isAutoAccessorPropertyDeclaration(b)) {
        return false;
      }
      if (a.type ?? b.type) return same(a.type, b.type);
    } else if (isField(a) || isField(b)) return false;
    if ((ts.isAccessor(a) || ts.isAccessor(b)) && (a.kind !== b.kind || !sameGetter(a, b))) {
      return false;
    }
    const [f, g] = [functionOf(a), functionOf(b)];
    return (
      f !== undefined &&
      f.parameters.length === g?.parameters.length &&
      sameness.ofLists(f.typeParameters ?? [], own.scope, g.typeParameters ?? [], other.scope) &&
      f.parameters.every((parameter, position) => sameParameter(parameter, g.parameters[position]))
    );
  });

  function sameGetter(a: ts.Node, b: ts.Node): boolean {
    return !ts.isGetAccessor(a) || !ts.isGetAccessor(b) || same(a.type, b.type);
  }
}

/** Whether the source alone shows that a member takes every call of another, under its names. */
export function keepsCalls(project: Project, own: Seen, other: Seen): boolean {
  const [mine, theirs] = [soleDeclarationOf(own.member), soleDeclarationOf(other.member)];
  if (!mine || !theirs || isInJavaScript(mine) || isInJavaScript(theirs)) return false;
  const sameness = new Sameness(project);
  const same = (a: ts.Node | undefined, b: ts.Node | undefined): boolean =>
    a !== undefined && sameness.ofNodes(a, own.scope, b, other.scope);
  const [f, g] = [signatureOf(mine), signatureOf(theirs)];
  if (!f || !g) return same(valueTypeOf(mine), valueTypeOf(theirs));
  const names = g.parameters.map((parameter) => bareName(plainName(parameter)));
  const keepsParameter = (a: ts.ParameterDeclaration, position: number): boolean => {
    const b = g.parameters[position];
    const name = bareName(plainName(a));
    const isRenamed = !names.includes(name) && name !== 'this' && names[position] !== 'this';
    if (name !== names[position] && !isRenamed) return false;
    if (!b) return isOptional(a) && !g.parameters.some(isRest);
    if (isRest(a) !== isRest(b) || (isOptional(b) && !isOptional(a))) return false;
    const takesAll = a.type?.kind === ts.SyntaxKind.UnknownKeyword || statesAny(a) || statesAny(b);
    return (takesAll && !isRest(a)) || same(a.type, b.type);
  };
  return (
    sameness.ofLists(f.typeParameters ?? [], own.scope, g.typeParameters ?? [], other.scope) &&
    f.parameters.every(keepsParameter)
  );
}

function statesAny({ type }: ts.ParameterDeclaration): boolean {
  return type?.kind === ts.SyntaxKind.AnyKeyword;
}

function soleDeclarationOf({ declarations, symbol }: Member): ts.Declaration | undefined {
  return declarations.length === 1 && !symbol ? declarations[0] : undefined;
}

/** The signature that callers see, where the member spells it out. */
function signatureOf(member: ts.Declaration): ts.SignatureDeclaration | undefined {
  if (isMethod(member)) return member;
  const stated = valueTypeOf(member);
  if (stated) return ts.isFunctionTypeNode(stated) ? stated : undefined;
  const value = initializerOf(member);
  return value && isFunctionValue(value) ? value : undefined;
}

function isLiteral(value: ts.Expression | undefined): boolean {
  return (
    value !== undefined &&
    (ts.isLiteralExpression(value) ||
      value.kind === ts.SyntaxKind.TrueKeyword ||
      value.kind === ts.SyntaxKind.FalseKeyword)
  );
}
