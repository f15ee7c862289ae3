import * as ts from 'typescript';
import type { HiddenSignature } from '../../checks/hidden/hidden-signatures.js';
import { inheritedSignatures, type InheritedMember } from '../../checks/members/own-function.js';
import type { Override } from '../../overrides/overrides.js';
import type { Project } from '../../project/project.js';
import { baseConstructorOf, type Subclass } from '../../subclasses/subclasses.js';
import { superCallsOf } from '../../subclasses/super-calls.js';
import { isPublic } from '../../syntax/declarations.js';
import type { Form } from '../../types/forms.js';
import { canChangeUnseen, isSelfContained } from '../safety/signature.js';
import { superSignature } from '../safety/super-forwarding.js';
import { usesOfConstructor, usesOfMember } from '../safety/uses.js';
import { constructorParameters, parametersReference } from '../text/type-references.js';
import type { Surroundings } from './restore-signature.js';

export function aroundMember(
  project: Project,
  override: Override,
  own: Form,
  { declaration, base }: HiddenSignature<InheritedMember>,
): Surroundings {
  return {
    own,
    inherited: inheritedSignatures(project, override).flatMap(({ callable }) => callable.forms),
    reference: parametersReference(project, base.overridden),
    forwarding: superSignature(project, override, declaration),
    callsIfAlone() {
      if (!canChangeUnseen(project, override, declaration)) return undefined;
      // An untyped list fits any interface, and the class may be used as one that it never declares.
      const { namesakes, calls } = usesOfMember(project, override);
      return namesakes.some(({ parent }) => ts.isTypeElement(parent)) ? undefined : calls();
    },
  };
}

export function aroundConstructor(
  project: Project,
  subclass: Subclass,
  own: Form,
  declaration: ts.SignatureDeclaration,
): Surroundings {
  const base = baseConstructorOf(project, subclass);
  const [form, ...overloads] = base.callable.forms;
  const isNameable = overloads.length === 0 && (!base.declaration || isPublic(base.declaration));
  return {
    own,
    inherited: base.callable.forms,
    reference: isNameable ? constructorParameters(project, subclass.heritage) : undefined,
    forwarding:
      form && overloads.length === 0 ? { form, calls: superCallsOf(declaration) } : undefined,
    callsIfAlone() {
      const { others, calls } = usesOfConstructor(project, subclass.node);
      return isSelfContained(declaration) && others.length === 0 ? calls() : undefined;
    },
  };
}
