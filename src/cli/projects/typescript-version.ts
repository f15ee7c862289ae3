import path from 'node:path';
import * as ts from 'typescript';
import { readJson } from '../../support/json.js';
import { asObject } from '../../support/records.js';
import { foldersUpFrom } from '../paths.js';
import { SPLITS_LIBRARY } from './older-library.js';

// The command brings its own compiler, and reads a config as the project's compiler would.

export const OWN_MAJOR = Number.parseInt(ts.versionMajorMinor);

/** 5 in `~5.9.3` and `npm:typescript@5`. An open range such as `>=4` or `latest` tells nothing. */
function majorIn(range: unknown): number | undefined {
  const digits = typeof range === 'string' && /(?:^|@)[~^=v]?(\d+)/.exec(range)?.[1];
  return digits ? Number(digits) : undefined;
}

/** A `catalog:` range stands in the workspace's own file. */
function catalogEntryAbove(folder: string): string | undefined {
  return foldersUpFrom(folder)
    .flatMap((around) =>
      ['pnpm-workspace.yaml', '.yarnrc.yml', 'package.json'].map((name) => path.join(around, name)),
    )
    .map(
      (file) => /[\s'"{]typescript['"]?: *['"]?([~^]?\d+)/.exec(ts.sys.readFile(file) ?? '')?.[1],
    )
    .find(Boolean);
}

/** Side by side, `typescript` is only there for the linter, and the other one builds. */
const COMPILERS = ['@typescript/native', 'typescript'];

/** The major version that is installed or else declared, in the nearest folder that has either. */
export function typescriptMajorAt(folder: string): number {
  for (const around of foldersUpFrom(folder)) {
    const { dependencies, devDependencies } = readJson(path.join(around, 'package.json'));
    for (const name of COMPILERS) {
      const { version } = readJson(path.join(around, 'node_modules', name, 'package.json'));
      const declared = asObject(devDependencies)[name] ?? asObject(dependencies)[name];
      const isCatalog = typeof declared === 'string' && declared.startsWith('catalog:');
      const major = majorIn(version ?? (isCatalog ? catalogEntryAbove(around) : declared));
      if (major) return major;
    }
  }
  return OWN_MAJOR;
}

/** The defaults that TypeScript 6 changed, where the project is on the other side of that release. */
export function defaultsOf(major: number, options: ts.CompilerOptions): ts.CompilerOptions {
  if (major >= 6 === OWN_MAJOR >= 6) return {};
  if (major >= 6) return { strict: true, target: ts.ScriptTarget.ESNext };
  const hasModernTarget = (options.target ?? 0) >= ts.ScriptTarget.ES2015;
  const { module = hasModernTarget ? ts.ModuleKind.ES2015 : ts.ModuleKind.CommonJS } = options;
  const impliesTarget = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return {
    [SPLITS_LIBRARY]: true,
    libReplacement: true,
    strict: false,
    types: ['*'],
    module,
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- the older compiler's default
    ...(module === ts.ModuleKind.CommonJS && { moduleResolution: ts.ModuleResolutionKind.Node10 }),
    ...(options.target === undefined && !impliesTarget && { useDefineForClassFields: false }),
  };
}
