import { createRequire } from 'node:module';
import type * as TypeUtils from '@typescript-eslint/type-utils';
import type * as ts from 'typescript';
import type { Project } from '../project.js';

const require = createRequire(import.meta.url);

/** Whether a user's list names the type. Most lists are empty, and the matcher is slow to load. */
export function isListed(
  { program }: Project,
  type: ts.Type,
  specifiers: TypeUtils.TypeOrValueSpecifier[],
): boolean {
  if (specifiers.length === 0) return false;
  const { typeMatchesSomeSpecifier } = require('@typescript-eslint/type-utils') as typeof TypeUtils;
  return typeMatchesSomeSpecifier(type, specifiers, program);
}
