import path from 'node:path';
import * as ts from 'typescript';
import { groupBy, reachable } from '../../support/collections.js';
import { isStackOverflow } from '../../support/limits.js';
import { isInJavaScript } from '../../syntax/declarations.js';
import { childrenOf, findAll, isAssignment, isGlobalMember, isNamed } from '../../syntax/nodes.js';
import type { Inventory } from '../sources/inventory.js';
import { olderLibraryText, SPLITS_LIBRARY } from './older-library.js';
import type { Plan, Unit } from './plan.js';
import { resolverFor } from './resolution.js';

// The parser's project service would keep every program of a monorepo. This keeps one.

type Host = ts.CompilerHost &
  Pick<ts.WatchCompilerHost<ts.BuilderProgram>, 'useSourceOfProjectReferenceRedirect'>;

/** The compiler overflowed the stack on a file, and its state is no longer to be trusted. */
export class NestingError extends Error {
  constructor(readonly file: string) {
    super(`${file} nests too deeply.`);
  }
}

/** The files whose text is not the one on disk. */
const edited = new WeakSet<ts.SourceFile>();

const registry = ts.createDocumentRegistry();
/** The binder does not overflow on less. */
const SUSPICIOUS_DEPTH = 200;

function depthOf(file: ts.SourceFile): number {
  let depth = 0;
  for (let level: ts.Node[] = [file]; level.length > 0; level = level.flatMap(childrenOf)) depth++;
  return depth;
}

/** The checker binds all files at once, and does not say on which it failed. */
export function bind(program: ts.Program): void {
  try {
    program.getTypeChecker();
  } catch (error) {
    const [deepest] = (isStackOverflow(error) ? program.getSourceFiles() : [])
      .map((file) => ({ file, depth: depthOf(file) }))
      .sort((a, b) => b.depth - a.depth);
    throw deepest && deepest.depth > SUSPICIOUS_DEPTH
      ? new NestingError(path.resolve(deepest.file.fileName))
      : error;
  }
}

/** `require(…)`, `module.exports` or `exports.name`. */
function isCommonJS(node: ts.Node): node is ts.Node {
  if (ts.isCallExpression(node)) return isNamed(node.expression, 'require');
  if (!isAssignment(node) || !ts.isPropertyAccessExpression(node.left)) return false;
  const { expression: owner } = node.left;
  return (
    isNamed(owner, 'exports') ||
    [node.left, owner].some((target) => isGlobalMember(target, 'module', 'exports'))
  );
}

/** What a script declares is seen everywhere, with no import. */
function declaresGlobals(source: ts.SourceFile): boolean {
  if (source.fileName.endsWith('.json')) return false;
  if (ts.isExternalModule(source)) return /\bdeclare (?:global|module)\b/.test(source.text);
  return !isInJavaScript(source) || findAll(source, isCommonJS).length === 0;
}

function keyOf({ name, roots }: Unit): string {
  return [name, roots.length].join();
}

export class Programs {
  readonly #inventory: Inventory;
  readonly #plan: Plan;
  readonly #tooDeep: ReadonlySet<string>;
  /** What files hold in place of their text on disk. */
  texts: ReadonlyMap<string, string> = new Map();
  /** Those of the current program. One that is opened again resolves only what has changed. */
  #imports: { imported: string; importer: string }[] = [];
  /** The files of the current program. The next one shares many, the standard library at least. */
  #files = new Map<string, ts.SourceFile>();
  /** Those of the program before, which the next pass of a fix will need again. */
  #spare = new Map<string, ts.SourceFile>();
  keepsSpare = false;
  /** The files of each program so far, for `mayHold`. */
  readonly #held = new Map<string, Set<string>>();
  #open: { unit: Unit; program: ts.Program } | undefined;

  constructor(inventory: Inventory, plan: Plan, tooDeep: ReadonlySet<string>) {
    this.#inventory = inventory;
    this.#plan = plan;
    this.#tooDeep = tooDeep;
  }

  get current(): ts.Program {
    if (!this.#open) throw new Error('No program is open.');
    return this.#open.program;
  }

  /** Starts from the files that the other has parsed, and closes its program. */
  takeOver(other: Programs): void {
    [this.#files, other.#files] = [other.#files, new Map<string, ts.SourceFile>()];
    other.#open = undefined;
  }

  /** Parses only. `bind` makes it ready for the checker. */
  open(unit: Unit): void {
    const oldProgram = this.#open?.unit === unit ? this.#open.program : undefined;
    this.#open = undefined;
    if (!oldProgram) this.#imports = [];
    const { roots: rootNames, options, references: projectReferences } = unit;
    const previous = new Map([...this.#spare, ...this.#files]);
    if (this.keepsSpare && !oldProgram) this.#spare = this.#files;
    this.#files = new Map();
    const host = this.#createHost(options, previous);
    const program = ts.createProgram({ rootNames, options, projectReferences, host, oldProgram });
    previous.clear();
    this.#open = { unit, program };
    if (this.keepsSpare && !oldProgram)
      this.#held.set(
        keyOf(unit),
        new Set(
          [
            ...rootNames,
            ...program.getSourceFiles().map(({ fileName }) => path.resolve(fileName)),
          ].filter((file) => !file.includes('node_modules')),
        ),
      );
  }

  /** Saves parsing a program again only to find that it holds none of some files. */
  mayHold(unit: Unit, files: readonly string[]): boolean {
    const held = this.#held.get(keyOf(unit));
    return !held || files.some((file) => held.has(file));
  }

  /** The files of the current program that are among these or import them, directly or not. */
  dependentsOf(files: readonly string[], onlyByImport: readonly string[] = []): Set<string> {
    const { current } = this;
    const sourcesOf = (names: readonly string[]): ts.SourceFile[] =>
      names.flatMap((file) => current.getSourceFile(file) ?? []);
    const held = sourcesOf(files);
    // The program knows a referenced project's source by the name of its output too.
    const importersOf = groupBy(this.#imports, ({ imported }) => current.getSourceFile(imported));
    const dependents = held.some(declaresGlobals)
      ? current.getSourceFiles()
      : reachable(
          [...held, ...sourcesOf(onlyByImport)],
          (source) =>
            importersOf
              .get(source)
              ?.flatMap(({ importer }) => current.getSourceFile(importer) ?? []) ?? [],
        );
    return new Set(dependents.map(({ fileName }) => path.resolve(fileName)));
  }

  #createHost(options: ts.CompilerOptions, previous: ReadonlyMap<string, ts.SourceFile>): Host {
    const disk = ts.createCompilerHost(options);
    const settings = registry.getKeyForCompilationSettings(options);
    const splitsLibrary = options[SPLITS_LIBRARY] === true;
    const read = (name: string): string | undefined => disk.readFile(name);
    const files = this.#files;
    return Object.assign(disk, {
      // Only JavaScript has its types there. The rules read the tags of TypeScript files as text.
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      useSourceOfProjectReferenceRedirect: () => true,
      resolveModuleNameLiterals: resolverFor(
        disk,
        this.#inventory,
        this.#plan,
        (imported, importer) => this.#imports.push({ imported, importer }),
      ),
      getParsedCommandLine: (file) => this.#inventory.readConfig(path.resolve(file)).parsed,
      getSourceFile: (name, version) => {
        const file = path.resolve(name);
        if (this.#tooDeep.has(file)) return undefined;
        const format = typeof version === 'object' ? version.impliedNodeFormat : undefined;
        const isSplit = splitsLibrary && /[\\/]lib\.(?:dom|webworker)\./.test(name);
        const key = [settings, format, isSplit, name].join('\0');
        const known = files.get(key) ?? previous.get(key);
        const isStale = known !== undefined && edited.has(known);
        const text =
          this.texts.get(file) ??
          (isStale ? undefined : known?.text) ??
          (isSplit ? olderLibraryText(name, read) : undefined) ??
          read(name);
        if (text === undefined) return undefined;
        try {
          const parsed = known?.text === text ? known : ts.createSourceFile(name, text, version);
          if (this.texts.has(file)) edited.add(parsed);
          files.set(key, parsed);
          return parsed;
        } catch (error) {
          throw isStackOverflow(error) ? new NestingError(file) : error;
        }
      },
    } satisfies Partial<Host>);
  }
}
