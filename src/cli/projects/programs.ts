// The parser's project service would keep every program of a monorepo. This keeps one.
import path from 'node:path';
import * as ts from 'typescript';
import { getOrCreate } from '../../collections.js';
import type { Tsconfig } from './tsconfig.js';

type Host = ts.CompilerHost &
  Pick<ts.WatchCompilerHost<ts.BuilderProgram>, 'useSourceOfProjectReferenceRedirect'>;

const registry = ts.createDocumentRegistry();

export class Programs {
  readonly #configs: ReadonlyMap<string, Tsconfig>;
  /** The texts that fixes have made. */
  readonly #edited = new Map<string, string>();
  /** The files of the current program. The next one shares many, the standard library at least. */
  #files = new Map<string, ts.SourceFile>();
  #open: { config: Tsconfig; program: ts.Program } | undefined;

  constructor(configs: readonly Tsconfig[]) {
    this.#configs = new Map(configs.map((config) => [config.file, config]));
  }

  get current(): ts.Program {
    if (!this.#open) throw new Error('No program is open.');
    return this.#open.program;
  }

  open(config: Tsconfig): void {
    const oldProgram = this.#open?.config === config ? this.#open.program : undefined;
    this.#open = undefined;
    const { fileNames: rootNames, options, projectReferences } = config.parsed;
    const previous = this.#files;
    this.#files = new Map();
    const host = this.#createHost(options, previous);
    const program = ts.createProgram({ rootNames, options, projectReferences, host, oldProgram });
    previous.clear();
    this.#open = { config, program };
  }

  /** Makes the current program hold this text for a file. */
  update(file: string, text: string): void {
    // ESLint turns a shebang into a comment.
    const held = this.current.getSourceFile(file)?.text.replace(/^#!/, '//');
    if (!this.#open || held === text) return;
    this.#edited.set(file, text);
    this.open(this.#open.config);
  }

  #createHost(options: ts.CompilerOptions, previous: ReadonlyMap<string, ts.SourceFile>): Host {
    const disk = ts.createCompilerHost(options);
    const settings = registry.getKeyForCompilationSettings(options);
    const files = this.#files;
    return Object.assign(disk, {
      useSourceOfProjectReferenceRedirect: () => true,
      getParsedCommandLine: (file) => this.#configs.get(path.resolve(file))?.parsed,
      getSourceFile: (name, version) => {
        const format = typeof version === 'object' ? version.impliedNodeFormat : undefined;
        const key = [settings, format, name].join('\0');
        const known = files.get(key) ?? previous.get(key);
        const text = this.#edited.get(path.resolve(name)) ?? known?.text ?? disk.readFile(name);
        if (text === undefined) return undefined;
        return getOrCreate(files, key, () =>
          known?.text === text ? known : ts.createSourceFile(name, text, version),
        );
      },
    } satisfies Partial<Host>);
  }
}
