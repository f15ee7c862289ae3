import type * as ts from 'typescript';
import type { Form } from '../../../compare/signatures/forms.js';
import { usesOfConstructor } from '../../../model/references/constructors.js';
import { isEditable, isSelfContained } from '../../../edits/safety/widening.js';
import { superSignature } from '../../../edits/safety/super-forwarding.js';
import { isUsedUnnamed, usesOfMember } from '../../../model/references/members.js';
import { constructorParameters, parametersReference } from '../../../edits/types/references.js';
import type { Override } from '../../../model/overrides.js';
import { inheritedSignatures } from '../../../model/own-function.js';
import { baseConstructorOf, type Subclass } from '../../../model/subclasses.js';
import { superCallsOf } from '../../../model/super-calls.js';
import { sole } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { isPublic } from '../../../syntax/declarations.js';
import type { HiddenSignature } from '../hidden-signatures.js';
import type { SignatureOwner } from './restoring.js';

export function memberAsOwner(
  project: Project,
  override: Override,
  own: Form,
  { declaration, base }: HiddenSignature,
): SignatureOwner {
  return {
    own,
    override,
    inherited: inheritedSignatures(project, override).flatMap(({ callable }) => callable.forms),
    reference: base.overridden && parametersReference(project, base.overridden),
    forwarding: superSignature(project, override, declaration),
    isEditable:
      declaration.parameters.length === 0
        ? isSelfContained(declaration, [])
        : isEditable(override, declaration.parameters),
    callsIfAlone(within) {
      const { overrides, others, calls } = usesOfMember(project, override, within);
      // An untyped list fits any call and any interface.
      const isAlone =
        overrides.length + others.length === 0 && !isUsedUnnamed(project, override, within);
      return isAlone ? calls() : undefined;
    },
  };
}

export function constructorAsOwner(
  project: Project,
  subclass: Subclass,
  own: Form,
  declaration: ts.SignatureDeclaration,
): SignatureOwner {
  const base = baseConstructorOf(project, subclass);
  const form = sole(base.callable.forms);
  const isNameable =
    base.callable.forms.length < 2 && (!base.declaration || isPublic(base.declaration));
  return {
    own,
    inherited: base.callable.forms,
    reference: isNameable ? constructorParameters(project, subclass.heritage) : undefined,
    forwarding: form && { form, calls: superCallsOf(declaration) },
    isEditable: isSelfContained(declaration, declaration.parameters),
    callsIfAlone(within) {
      const { overrides, others, calls } = usesOfConstructor(project, subclass.node, within);
      return overrides.length + others.length === 0 ? calls() : undefined;
    },
  };
}
