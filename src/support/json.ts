import * as ts from 'typescript';
import { asObject, type JsonObject } from './records.js';

/** As much as can be read of a file that may have comments, be damaged or be missing. */
export function readJson(file: string): JsonObject {
  return asObject(ts.parseConfigFileTextToJson(file, ts.sys.readFile(file) ?? '').config);
}
