import * as ts from 'typescript';
import { perProject } from '../../project.js';

/**
 * Whether the user's compiler reports unused names. The parser turns both flags on in the program
 * that it gives us, so they are read from the tsconfig itself.
 */
export const unusedChecksOf = perProject(({ program }) => {
  const given = program.getCompilerOptions();
  const file = given.configFilePath;
  const host = {
    ...ts.sys,
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  };
  const stated =
    typeof file === 'string'
      ? ts.getParsedCommandLineOfConfigFile(file, undefined, host)
      : undefined;
  const { noUnusedLocals = false, noUnusedParameters = false } = stated?.options ?? given;
  return { noUnusedLocals, noUnusedParameters };
});
