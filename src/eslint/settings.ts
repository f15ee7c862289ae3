import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import { isRecord } from '../support/records.js';

/** What `settings.liskov` may hold. */
export interface LiskovSettings {
  /** Bases whose members and constructors bind no subtype. */
  ignoreBases?: TypeOrValueSpecifier[];
  /** `false` offers every fix as a suggestion, so that nothing changes on save. */
  autofix?: boolean;
}

const KEYS_BY_SOURCE = new Map([
  ['file', ['from', 'name', 'path']],
  ['lib', ['from', 'name']],
  ['package', ['from', 'name', 'package']],
]);

function isString(value: unknown): value is string {
  return typeof value === 'string';
}

function isSpecifier(value: unknown): value is TypeOrValueSpecifier {
  if (!isRecord(value)) return isString(value);
  const { from, name, path } = value;
  const keys = isString(from) ? KEYS_BY_SOURCE.get(from) : undefined;
  return (
    keys !== undefined &&
    Object.keys(value).every((key) => keys.includes(key)) &&
    (Array.isArray(name) ? name.length > 0 && name.every(isString) : isString(name)) &&
    (path === undefined || isString(path)) &&
    (from !== 'package' || isString(value.package))
  );
}

function invalid(name: string, expectation: string): Error {
  return new Error(`eslint-plugin-liskov: \`${name}\` ${expectation}.`);
}

/** Checks a list of type specifiers, in a setting or in an option. */
export function readSpecifiers(
  name: string,
  value: unknown = [],
  fail = (index: string, expectation: string): Error => invalid(name + index, expectation),
): TypeOrValueSpecifier[] {
  if (!Array.isArray(value)) throw fail('', 'must be an array');
  if (value.every(isSpecifier)) return value;
  throw fail(
    `[${String(value.findIndex((entry) => !isSpecifier(entry)))}]`,
    "must be a name, or an object such as { from: 'package', name: 'Base', package: 'library' }",
  );
}

/** ESLint validates rule options but not settings, so a typo here would go unseen. */
export function readSettings(value: unknown = {}): Required<LiskovSettings> {
  if (!isRecord(value)) throw invalid('settings.liskov', 'must be an object');
  const { ignoreBases, autofix = true, ...others } = value;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw invalid(
      `settings.liskov.${unknown}`,
      'is not a setting; there are `ignoreBases` and `autofix`',
    );
  }
  if (typeof autofix !== 'boolean')
    throw invalid('settings.liskov.autofix', 'must be true or false');
  return { ignoreBases: readSpecifiers('settings.liskov.ignoreBases', ignoreBases), autofix };
}
