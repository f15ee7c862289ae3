import * as ts from 'typescript';
import { baseConstructorOf, type Subclass } from '../../constructors/subclasses.js';
import type { Override } from '../../hierarchy/overrides.js';
import { superCallsOf } from '../../hierarchy/super-calls.js';
import type { Project } from '../../project.js';
import type { HiddenSignature } from '../../signatures/hidden.js';
import { inheritedSignatures, type InheritedMember } from '../../signatures/own-function.js';
import { isPublic } from '../../syntax/declarations.js';
import type { Form } from '../../types/forms.js';
import { superSignature } from '../safety/forwarding.js';
import { canChangeUnseen, isSelfContained } from '../safety/signature.js';
import { usesOfConstructor, usesOfMember } from '../safety/uses.js';
import { constructorParameters, parametersReference } from '../text/base-types.js';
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
