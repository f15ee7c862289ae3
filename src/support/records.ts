// Apart from `json.ts`, so that the command's printing process loads no compiler.

export type JsonObject = Readonly<Record<string, unknown>>;

/** Anything but an object counts as an empty one. */
export function asObject(value: unknown): JsonObject {
  return isRecord(value) ? value : {};
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
