import parser from '@typescript-eslint/parser';
import type { ESLint, Linter } from 'eslint';
import noAddedRequiredParameters from '../rules/no-added-required-parameters.js';
import noDroppedAccessor from '../rules/no-dropped-accessor.js';
import noDroppedConstructorArgs from '../rules/no-dropped-constructor-args.js';
import noEarlyFieldUse from '../rules/no-early-field-use.js';
import noErasedFields from '../rules/no-erased-fields.js';
import noHiddenSignature from '../rules/no-hidden-signature.js';
import noIncompatibleConstructor from '../rules/no-incompatible-constructor.js';
import noMissingSuperCall from '../rules/no-missing-super-call.js';
import noNarrowedParameters from '../rules/no-narrowed-parameters.js';
import noNarrowedProperties from '../rules/no-narrowed-properties.js';
import noSealedOverride from '../rules/no-sealed-override.js';
import noSwappedParameters from '../rules/no-swapped-parameters.js';
import noUnforwardedArguments from '../rules/no-unforwarded-arguments.js';
import preferOptionsObject from '../rules/prefer-options-object.js';
import { manifest } from './reporting/manifest.js';

export type { LiskovSettings } from './reporting/settings.js';

const NAMESPACE = 'liskov';

const rules = {
  'no-added-required-parameters': noAddedRequiredParameters,
  'no-dropped-accessor': noDroppedAccessor,
  'no-dropped-constructor-args': noDroppedConstructorArgs,
  'no-early-field-use': noEarlyFieldUse,
  'no-erased-fields': noErasedFields,
  'no-hidden-signature': noHiddenSignature,
  'no-incompatible-constructor': noIncompatibleConstructor,
  'no-missing-super-call': noMissingSuperCall,
  'no-narrowed-parameters': noNarrowedParameters,
  'no-narrowed-properties': noNarrowedProperties,
  'no-sealed-override': noSealedOverride,
  'no-swapped-parameters': noSwappedParameters,
  'no-unforwarded-arguments': noUnforwardedArguments,
  'prefer-options-object': preferOptionsObject,
};

export interface LiskovPlugin {
  meta: { name: string; version: string; namespace: string };
  rules: NonNullable<ESLint.Plugin['rules']>;
  configs: Record<'recommended' | 'standalone' | 'strict', Linter.Config>;
}

function preset(name: string, strict: boolean): Linter.Config {
  const entries = Object.entries(rules).flatMap(
    ([rule, { meta }]): [string, Linter.RuleEntry][] => {
      const { recommended, strictOptions } = meta.docs ?? {};
      const entry: Linter.RuleEntry | false | undefined = strict
        ? strictOptions
          ? ['error', strictOptions]
          : 'error'
        : recommended;
      return entry ? [[`${NAMESPACE}/${rule}`, entry]] : [];
    },
  );
  return {
    name: `${NAMESPACE}/${name}`,
    files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
    // Processors name the code blocks of these files like files in a folder. No project holds them.
    ignores: ['**/*.{md,mdx,astro}/**'],
    rules: Object.fromEntries(entries),
  };
}

const plugin: LiskovPlugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: NAMESPACE },
  // ESLint's own types refuse every rule that typescript-eslint's RuleCreator makes.
  rules: rules as unknown as LiskovPlugin['rules'],
  configs: {
    recommended: preset('recommended', false),
    strict: preset('strict', true),
    standalone: {
      ...preset('standalone', false),
      languageOptions: { parser, parserOptions: { projectService: true } },
    },
  },
};

// ESLint refuses two different objects under one name, so the presets register this very one.
for (const config of Object.values(plugin.configs)) config.plugins = { [NAMESPACE]: plugin };

export default plugin;
/**
 * Lets `require` return the plugin itself. TypeScript before 5.6 cannot parse the name, so it is
 * left out of the declarations.
 * @internal
 */
export { plugin as 'module.exports' };
