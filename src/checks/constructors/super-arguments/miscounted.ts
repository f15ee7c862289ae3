import * as ts from 'typescript';
import { baseConstructorOf, type Subclass } from '../../../model/subclasses.js';
import { superCallsOf } from '../../../model/super-calls.js';
import { sole } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { surelyThrows, throwsOnUndefined } from '../../../syntax/absence.js';
import { isParameterProperty, isRest } from '../../../syntax/declarations.js';
import {
  accessOn,
  callOf,
  findAll,
  isThis,
  isUndefined,
  isWritten,
  thisAccessesIn,
  wrapped,
} from '../../../syntax/nodes.js';
import { fieldSetTo } from '../../../syntax/option-uses.js';
import { argumentsUses, referencesTo } from '../../../syntax/references.js';
import { isError } from './same-names.js';

// A `super(…)` call with one argument too many or too few, which the types let pass.

/** `super(message, { cause })`, where an error class in between takes only the message. */
export function swallowedArgument(project: Project, subclass: Subclass): ts.Expression | undefined {
  const calls = superCallsOf(subclass.declaration);
  const base =
    calls.length > 0 && isError(project, subclass)
      ? baseConstructorOf(project, subclass).declaration
      : undefined;
  if (!base?.body || base.parameters.some(isRest) || argumentsUses(base).length > 0)
    return undefined;
  return calls
    .flatMap(({ passed }) => passed.slice(base.parameters.length))
    .find((value) => !isUndefined(value));
}

export interface NeededArgument {
  readonly call: ts.CallExpression;
  readonly name: string;
  readonly field: string;
}

/** The field that a parameter alone fills: `readonly context` or `this.context = context`. */
function fieldFilledBy(project: Project, parameter: ts.ParameterDeclaration): string | undefined {
  const { name, parent, initializer } = parameter;
  if (!ts.isIdentifier(name) || initializer) return undefined;
  const uses = referencesTo(project, name);
  const field = isParameterProperty(parameter) ? name.text : uses.map(fieldSetTo).find(Boolean);
  const writes = thisAccessesIn(parent.parent, field).filter(isWritten).length;
  return !uses.some(isWritten) && writes === (isParameterProperty(parameter) ? 0 : 1)
    ? field
    : undefined;
}

/** `super(inputs); this.context.trail`, where only the second argument would fill `context`. */
export function neededArgument(project: Project, subclass: Subclass): NeededArgument | undefined {
  const { declaration, shape } = subclass;
  const call = sole(superCallsOf(declaration));
  if (
    !declaration ||
    !call ||
    call.spread ||
    !thisAccessesIn(declaration).some((one) => throwsOnUndefined(wrapped(one)) && !callOf(one))
  )
    return undefined;
  const left =
    baseConstructorOf(project, subclass).declaration?.parameters.slice(call.passed.length) ?? [];
  return left.flatMap((parameter) => {
    const field = isRest(parameter) ? undefined : fieldFilledBy(project, parameter);
    if (!field || shape.members.has(ts.escapeLeadingUnderscores(field))) return [];
    const uses = thisAccessesIn(declaration, field);
    // Code that is given the instance may have filled it.
    const mayFill = findAll(declaration, isThis).some((self) => {
      const access = accessOn(self);
      return self.pos < (uses[0]?.pos ?? 0) && (!access || callOf(access));
    });
    return !mayFill && surelyThrows(declaration, uses)
      ? { call: call.node, name: parameter.name.getText(), field }
      : [];
  })[0];
}
