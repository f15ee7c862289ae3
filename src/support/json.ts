import * as ts from 'typescript';

export type JsonObject = Readonly<Record<string, unknown>>;

/** Anything but an object counts as an empty one. */
export function asObject(value: unknown): JsonObject {
  return isRecord(value) ? value : {};
}

/** As much as can be read of a file that may have comments, be damaged or be missing. */
export function readJson(file: string): JsonObject {
  return asObject(ts.parseConfigFileTextToJson(file, ts.sys.readFile(file) ?? '').config);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
