import type * as ts from 'typescript';
import type { Offer } from '../../../eslint/offers.js';
import type { Project } from '../../../support/project.js';
import type { ParameterFinding } from '../families.js';
import { tagCovariant } from './covariant.js';
import { makeBaseGeneric } from './generic-base.js';
import { tightenBase } from './tighten-base.js';

/** The messages that offer a repair of the base, which two rules share. */
export const BASE_MESSAGES = {
  requireInBase: 'Make `{{base}}` ask for what all its implementations do{{remaining}}.',
  genericBase: 'Give {{change}}{{remaining}}.',
  covariant: 'Tag `{{base}}` `@covariant`, so that subtypes may narrow it{{remaining}}.',
};

/** In the order of how much of the risk each takes away. */
export function baseOffersFor(
  project: Project,
  finding: ParameterFinding,
  within: ts.SourceFile | undefined,
): Offer<keyof typeof BASE_MESSAGES>[] {
  const generic = makeBaseGeneric(project, finding, within);
  return [
    { messageId: 'requireInBase', repair: tightenBase(project, finding, within) },
    {
      messageId: 'genericBase',
      data: { change: generic?.wording ?? '' },
      repair: generic,
    },
    { messageId: 'covariant', repair: tagCovariant(project, finding) },
  ];
}
