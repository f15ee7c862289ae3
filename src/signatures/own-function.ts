import * as ts from 'typescript';
import type { Contract } from '../hierarchy/contracts.js';
import type { Override } from '../hierarchy/overrides.js';
import { labelOf } from '../hierarchy/shapes.js';
import type { Project } from '../project.js';
import { bodyOf, functionOf } from '../syntax/declarations.js';
import { promisedBy } from './callables.js';
import type { Inherited } from './hidden.js';

/** The function that an override writes out: its implementation, where it has overloads. */
export function ownFunctionOf({
  subject,
  isInherited,
}: Override): ts.SignatureDeclaration | undefined {
  if (isInherited) return undefined;
  const functions = subject.member.declarations.flatMap((declaration) =>
    ts.isAccessor(declaration) ? [] : (functionOf(declaration) ?? []),
  );
  return functions.length === 1 ? functions[0] : functions.find(bodyOf);
}

export interface InheritedMember extends Inherited {
  readonly contract: Contract;
}

export function inheritedSignatures(project: Project, { contracts }: Override): InheritedMember[] {
  return contracts.flatMap((contract) => {
    const callable = promisedBy(project, contract);
    if (!callable) return [];
    const answeredBy = contract.answeredBy.flatMap((parent) => promisedBy(project, parent) ?? []);
    return [{ contract, label: labelOf(contract.member), callable, answeredBy }];
  });
}
