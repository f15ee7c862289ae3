import path from 'node:path';
import * as ts from 'typescript';
import { getOrCreate } from '../../support/collections.js';
import { readJson } from '../../support/json.js';
import { asObject } from '../../support/records.js';
import type { Note } from '../journal.js';
import { isWithin, shownPath } from '../paths.js';
import { type OwnPackages, packageNameOf } from './own-packages.js';
import { defaultsOf, OWN_MAJOR, typescriptMajorAt } from './typescript-version.js';

export interface Tsconfig {
  readonly file: string;
  readonly folder: string;
  readonly parsed: ts.ParsedCommandLine;
  /** What `include` and `files` name. */
  readonly files: ReadonlySet<string>;
  /** It has `files`, which usually names only the entry points. */
  readonly listsEntries: boolean;
  /** Like `tsconfig.base.json`: it has another name than the default, and says nothing of files. */
  readonly isPreset: boolean;
  readonly references: readonly string[];
  /** The configs that it extends, directly or not. */
  readonly extended: readonly string[];
  readonly outputFolders: readonly string[];
  /** What could not be read. The rest is used. */
  readonly problems: readonly Note[];
}

export type ConfigReader = (file: string) => Tsconfig;

export const DEFAULT_NAMES = ['tsconfig.json', 'jsconfig.json'];

/** For a file with no config above it. `docs/command.md` states them. */
export const DEFAULT_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  ...(OWN_MAJOR >= 6 && { types: ['*'] }),
};

/** No inputs and an empty `files`, which are how a tsconfig of references alone looks. */
const NO_FILES = [18002, 18003];
/** An option or a value that this compiler does not know, and another version may. */
const UNKNOWN = [5023, 5025, 6046];
const FILE_NOT_FOUND = [5083, 6053];

function messageOf({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, ' ');
}

function missing(file: string, name: string): Note {
  const isPath = path.isAbsolute(name) || name.startsWith('.');
  const subject = isPath
    ? `generate ${shownPath(path.resolve(path.dirname(file), name))}`
    : `install ${packageNameOf(name)}`;
  return { kind: 'note', topic: 'missing', subject, place: shownPath(file) };
}

function problemOf(file: string, diagnostic: ts.Diagnostic): Note {
  const { code, file: source, start } = diagnostic;
  const name = FILE_NOT_FOUND.includes(code) && /'(.*)'/.exec(messageOf(diagnostic))?.[1];
  if (name) return missing(file, name);
  const line =
    source && start !== undefined && source.getLineAndCharacterOfPosition(start).line + 1;
  const place = line ? `${shownPath(source.fileName)}:${String(line)}` : shownPath(file);
  return { kind: 'note', topic: 'invalid', subject: messageOf(diagnostic), place };
}

/** Deno's compiler options, and the local part of its import map. */
function denoAsTsconfig(file: string): string {
  const { compilerOptions, imports } = readJson(file);
  const paths = Object.entries(asObject(imports)).flatMap(([name, target]) => {
    const star = name.endsWith('/') ? '*' : '';
    return typeof target === 'string' && target.startsWith('.')
      ? [[name + star, [target + star]] as const]
      : [];
  });
  const { strict, strictNullChecks, experimentalDecorators } = asObject(compilerOptions);
  const own = {
    strict,
    strictNullChecks,
    experimentalDecorators,
    paths: Object.fromEntries(paths),
  };
  return JSON.stringify({ compilerOptions: own, files: [] });
}

export function configReader(
  packages: OwnPackages,
  listedAs: (file: string) => string,
): ConfigReader {
  const known = new Map<string, Tsconfig>();
  const extended = new Map<string, ts.ExtendedConfigCacheEntry>();

  const parse = (file: string, json: ts.TsConfigSourceFile): ts.ParsedCommandLine => {
    const folder = path.dirname(file);
    const locate = (name: string): string => packages.asIfInstalled(name, file);
    const host: ts.ParseConfigHost = {
      useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
      fileExists: (name) => ts.sys.fileExists(locate(name)),
      readFile: (name) => ts.sys.readFile(locate(name)),
      realpath: (name) => ts.sys.realpath?.(locate(name)) ?? name,
      // An `outDir` above the sources would exclude them all.
      readDirectory: (root, extensions, excludes, ...rest) =>
        ts.sys.readDirectory(
          root,
          extensions,
          excludes?.filter((excluded) => !isWithin(folder, path.resolve(root, excluded))),
          ...rest,
        ),
    };
    return ts.parseJsonSourceFileConfigFileContent(
      json,
      host,
      folder,
      undefined,
      file,
      undefined,
      undefined,
      extended,
    );
  };

  const read = (file: string): Tsconfig => {
    const folder = path.dirname(file);
    const isDeno = path.basename(file).startsWith('deno.');
    const text = isDeno ? denoAsTsconfig(file) : ts.sys.readFile(file);
    const json: ts.TsConfigSourceFile = ts.parseJsonText(file, text ?? '');
    const parsed = parse(file, json);
    const { options } = parsed;
    const major = typescriptMajorAt(folder);
    const diagnostics = ts.getConfigFileParsingDiagnostics(parsed);
    const lacks = (option: string): boolean =>
      diagnostics.some(
        (one) => UNKNOWN.includes(one.code) && messageOf(one).includes(`'--${option}'`),
      );
    if (lacks('lib')) options.lib = [...(options.lib ?? []), 'lib.esnext.d.ts'];
    if (lacks('target')) options.target = ts.ScriptTarget.ESNext;
    const defaults = isDeno ? DEFAULT_OPTIONS : defaultsOf(major, options);
    for (const [name, value] of Object.entries(defaults)) options[name] ??= value;
    // Referenced projects are read from their source, so that nothing has to be built first.
    options.disableSourceOfProjectReferenceRedirect = false;
    // A build may skip the type check, but a fix must pass it.
    options.noCheck = false;

    const pathOf = (reference: ts.ProjectReference): string =>
      path.resolve(ts.resolveProjectReferencePath(reference));
    const { files, include } = asObject(parsed.raw);
    const entries = (Array.isArray(files) ? files : []).map((name) =>
      path.resolve(folder, String(name).replace(/^\$\{configDir\}/, '.')),
    );
    const references = (parsed.projectReferences ?? []).map(pathOf);
    const absent = [...entries, ...references].filter((name) => !ts.sys.fileExists(name));
    parsed.projectReferences = parsed.projectReferences?.filter(
      (one) => !absent.includes(pathOf(one)),
    );
    const tolerated = major === OWN_MAJOR ? NO_FILES : [...NO_FILES, ...UNKNOWN];
    const unreadable: Note[] =
      text === undefined
        ? [
            {
              kind: 'note',
              topic: 'invalid',
              subject: 'It cannot be read.',
              place: shownPath(file),
            },
          ]
        : [];
    return {
      file,
      folder,
      parsed,
      files: new Set(
        parsed.fileNames
          .map((name) => listedAs(path.resolve(name)))
          .filter((name) => !absent.includes(name)),
      ),
      listsEntries: entries.length > 0,
      isPreset: !DEFAULT_NAMES.includes(path.basename(file)) && !files && !include,
      references: references.filter((name) => !absent.includes(name)),
      extended: (json.extendedSourceFiles ?? []).map((name) => path.resolve(name)),
      outputFolders: [options.outDir, options.declarationDir]
        .flatMap((name) => (name === undefined ? [] : path.resolve(name)))
        .filter((output) => !isWithin(folder, output)),
      problems: [
        ...unreadable,
        ...diagnostics
          .filter(({ code }) => !tolerated.includes(code))
          .map((one) => problemOf(file, one)),
        ...absent.map((name) => missing(file, name)),
      ],
    };
  };
  return (file) => getOrCreate(known, file, () => read(file));
}
