import type { Linter } from 'eslint';
import noAddedRequiredParameters from '../rules/no-added-required-parameters.js';
import noDroppedAccessor from '../rules/no-dropped-accessor.js';
import noDroppedConstructorArgs from '../rules/no-dropped-constructor-args.js';
import noDroppedResult from '../rules/no-dropped-result.js';
import noEarlyFieldUse from '../rules/no-early-field-use.js';
import noErasedFields from '../rules/no-erased-fields.js';
import noHiddenSignature from '../rules/no-hidden-signature.js';
import noIncompatibleConstructor from '../rules/no-incompatible-constructor.js';
import noMissingSuperCall from '../rules/no-missing-super-call.js';
import noNarrowedParameters from '../rules/no-narrowed-parameters.js';
import noNarrowedProperties from '../rules/no-narrowed-properties.js';
import noRefusedOverride from '../rules/no-refused-override.js';
import noSealedOverride from '../rules/no-sealed-override.js';
import noSwappedParameters from '../rules/no-swapped-parameters.js';
import noUnforwardedArguments from '../rules/no-unforwarded-arguments.js';
import preferOptionsObject from '../rules/prefer-options-object.js';

export const NAMESPACE = 'liskov';

export const rules = {
  'no-added-required-parameters': noAddedRequiredParameters,
  'no-dropped-accessor': noDroppedAccessor,
  'no-dropped-constructor-args': noDroppedConstructorArgs,
  'no-dropped-result': noDroppedResult,
  'no-early-field-use': noEarlyFieldUse,
  'no-erased-fields': noErasedFields,
  'no-hidden-signature': noHiddenSignature,
  'no-incompatible-constructor': noIncompatibleConstructor,
  'no-missing-super-call': noMissingSuperCall,
  'no-narrowed-parameters': noNarrowedParameters,
  'no-narrowed-properties': noNarrowedProperties,
  'no-refused-override': noRefusedOverride,
  'no-sealed-override': noSealedOverride,
  'no-swapped-parameters': noSwappedParameters,
  'no-unforwarded-arguments': noUnforwardedArguments,
  'prefer-options-object': preferOptionsObject,
};

/** The rules of `strict` or of `recommended`, as each rule's metadata says. */
export function presetRules(isStrict: boolean): Linter.RulesRecord {
  const entries = Object.entries(rules).flatMap(([name, { meta }]) => {
    const { recommended, strictOptions } = meta.docs ?? {};
    const strict: Linter.RuleEntry = strictOptions ? ['error', strictOptions] : 'error';
    const entry = isStrict ? strict : recommended;
    return entry ? [[`${NAMESPACE}/${name}`, entry] as const] : [];
  });
  return Object.fromEntries(entries);
}
