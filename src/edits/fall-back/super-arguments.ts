import type * as ts from 'typescript';
import type { Overridden } from '../../model/bases/inherited-members.js';
import { promisedBy } from '../../model/callables.js';
import { sole } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import {
  bareName,
  isOptional,
  isRest,
  parametersOf,
  plainName,
} from '../../syntax/declarations.js';
import { isWritten } from '../../syntax/nodes.js';
import { boundNames, referencesTo } from '../../syntax/references.js';
import type { Edit } from '../text/apply.js';
import { replace } from '../text/edits.js';
import { Names } from '../text/names.js';
import {
  asArgument,
  declareParameters,
  type NewParameter,
  parametersLike,
} from '../signature/declaration.js';
import { tagOf } from '../signature/param-tags.js';
import { parametersReference } from '../types/references.js';
import type { TypeWriter } from '../types/writer.js';

/** What it takes for a function to hand all of its base's arguments to `super`. */
export interface PassedOn {
  readonly values: readonly string[];
  /** The base's parameters that it did not declare. */
  readonly added: readonly NewParameter[];
  readonly edits: readonly Edit[];
  /** A pattern has no name to pass on, so these statements take its place in the body. */
  readonly unpacked: readonly string[];
}

export function passOn(
  project: Project,
  writer: TypeWriter,
  declaration: ts.SignatureDeclaration,
  theirs: readonly ts.ParameterDeclaration[],
  overridden: Overridden | undefined,
): PassedOn | undefined {
  const own = parametersOf(declaration);
  const names = new Names(declaration);
  const shared = (theirs.some(isRest) ? own : own.slice(0, theirs.length)).map(
    (parameter, position) => {
      const wanted =
        tagOf(parameter)?.name ?? bareName(theirs[position] && plainName(theirs[position]));
      return { parameter, name: plainName(parameter) ?? names.fresh(wanted || 'options') };
    },
  );
  const patterns = shared.filter(({ parameter }) => !plainName(parameter));
  const form = overridden && sole(promisedBy(project, overridden)?.forms);
  const added =
    own.length >= theirs.length || own.some(isRest)
      ? []
      : form &&
        parametersLike(writer, form, [own.length, Infinity], {
          nameAt: (slot) => ({ name: names.like(slot) }),
          reference: parametersReference(project, overridden),
          followsOptional: own.some(isOptional),
        });
  const isAssigned = ({ name }: ts.ParameterDeclaration): boolean =>
    boundNames(name).some((bound) => referencesTo(project, bound).some(isWritten));
  return (
    added && {
      values: [
        ...shared.map(({ parameter, name }) => (isRest(parameter) ? `...${name}` : name)),
        ...added.map(asArgument),
      ],
      added,
      edits: [
        ...patterns.map(({ parameter, name }) => replace(parameter.name, name)),
        ...declareParameters(project, declaration, added),
      ],
      unpacked: patterns.map(
        ({ parameter, name }) =>
          `${isAssigned(parameter) ? 'let' : 'const'} ${parameter.name.getText()} = ${name}`,
      ),
    }
  );
}
