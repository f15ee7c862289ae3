import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';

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

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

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

function invalid(key: string, expectation: string): Error {
  return new Error(`eslint-plugin-liskov: \`settings.liskov${key}\` ${expectation}.`);
}

/** ESLint validates rule options but not settings, so a typo here would go unseen. */
export function readSettings(value: unknown = {}): Required<LiskovSettings> {
  if (!isRecord(value)) throw invalid('', 'must be an object');
  const { ignoreBases = [], autofix = true, ...others } = value;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw invalid(`.${unknown}`, 'is not a setting; there are `ignoreBases` and `autofix`');
  }
  if (typeof autofix !== 'boolean') throw invalid('.autofix', 'must be true or false');
  if (!Array.isArray(ignoreBases)) throw invalid('.ignoreBases', 'must be an array');
  if (ignoreBases.every(isSpecifier)) return { ignoreBases, autofix };
  const index = ignoreBases.findIndex((entry) => !isSpecifier(entry));
  throw invalid(
    `.ignoreBases[${String(index)}]`,
    "must be a name, or an object such as { from: 'package', name: 'Base', package: 'library' }",
  );
}
