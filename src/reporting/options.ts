import type { JSONSchema } from '@typescript-eslint/utils';

/** The schemas of options that several rules have. */
export const CHECK_CONVENTIONS: JSONSchema.JSONSchema4 = {
  type: 'boolean',
  description: 'Also report each place where a hierarchy does this on purpose.',
};

export const CONSISTENT_BASES: JSONSchema.JSONSchema4 = {
  type: 'array',
  items: { type: ['string', 'object'] },
  description: 'Bases to treat as if tagged `@consistentConstructor`.',
};

export const CHECK_ASSIGNMENTS: JSONSchema.JSONSchema4 = {
  type: 'boolean',
  description: 'Also check instances, classes and constants that are passed, assigned or returned.',
};
