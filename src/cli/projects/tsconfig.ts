import path from 'node:path';
import * as ts from 'typescript';
import { shownPath } from '../paths.js';
import { majorVersionOf } from '../peers.js';
import { UsageError } from '../usage-error.js';

export interface Tsconfig {
  readonly file: string;
  readonly folder: string;
  readonly parsed: ts.ParsedCommandLine;
  /** It has `files`, which usually names only the entry points. */
  readonly listsEntries: boolean;
}

/** No inputs and an empty `files`, which are how a tsconfig of references alone looks. */
const NO_FILES = [18002, 18003];
/** An option or a value that this compiler does not know, and a newer one may. */
const UNKNOWN = [5023, 5025, 6046];

const OWN_MAJOR = Number.parseInt(ts.versionMajorMinor);

export function configIn(folder: string): string | undefined {
  return ['tsconfig.json', 'jsconfig.json']
    .map((name) => path.join(folder, name))
    .find((file) => ts.sys.fileExists(file));
}

/** The defaults that TypeScript 6 changed, as a project on an older one expects them. */
function olderDefaults({
  target,
  module = ts.ModuleKind.CommonJS,
}: ts.CompilerOptions): ts.CompilerOptions {
  const impliesTarget = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return {
    strict: false,
    types: ['*'],
    ...(target === undefined && !impliesTarget && { useDefineForClassFields: false }),
  };
}

function broken(file: string, { messageText, file: source, start }: ts.Diagnostic): UsageError {
  const line =
    source && start !== undefined && source.getLineAndCharacterOfPosition(start).line + 1;
  const place = line ? `${shownPath(source.fileName)}:${String(line)}` : shownPath(file);
  return new UsageError(`${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
}

export function readTsconfig(file: string): Tsconfig {
  const parsed = ts.getParsedCommandLineOfConfigFile(file, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  });
  if (!parsed) throw new UsageError(`cannot read ${shownPath(file)}.`);
  const major = majorVersionOf('typescript', file) ?? OWN_MAJOR;
  const tolerated = major > OWN_MAJOR ? [...NO_FILES, ...UNKNOWN] : NO_FILES;
  const fault = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => !tolerated.includes(code));
  if (fault) throw broken(file, fault);
  const { options } = parsed;
  if (major < 6 && OWN_MAJOR >= 6)
    Object.assign(options, { ...olderDefaults(options), ...options });
  // Referenced projects are read from their source, so that nothing has to be built first.
  options.disableSourceOfProjectReferenceRedirect = false;
  const { files } = parsed.raw as { files?: readonly string[] };
  return { file, folder: path.dirname(file), parsed, listsEntries: !!files?.length };
}
