import path from 'node:path';
import * as ts from 'typescript';
import { getOrCreate } from '../../support/collections.js';
import { foldersUpFrom } from '../paths.js';
import type { Inventory } from '../sources/inventory.js';
import type { OwnPackages } from './own-packages.js';
import type { Plan } from './plan.js';

type Resolver = NonNullable<ts.CompilerHost['resolveModuleNameLiterals']>;

/** The compiler's own resolution, and the source of the repository's own packages. */
export function resolverFor(
  host: ts.CompilerHost,
  { packages, listedAs }: Inventory,
  plan: Plan,
  note: (imported: string, importer: string) => void,
): Resolver {
  const caches = new Map<ts.CompilerOptions, ts.ModuleResolutionCache>();
  /** The packages that came in as source. An alias such as `@/util` there means their own files. */
  const borrowed = new Set<string>();
  const sources = new Map<string, { own: ReturnType<OwnPackages['resolve']> }>();
  return (literals, importer, reference, programOptions, source) => {
    const file = path.resolve(importer);
    const isBorrowed =
      borrowed.size > 0 && foldersUpFrom(file).some((folder) => borrowed.has(folder));
    const options =
      reference?.commandLine.options ??
      (isBorrowed ? plan.configIncluding(file)?.parsed.options : undefined) ??
      programOptions;
    const cache = getOrCreate(caches, options, () =>
      ts.createModuleResolutionCache(
        host.getCurrentDirectory(),
        (name) => host.getCanonicalFileName(name),
        options,
      ),
    );
    return literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, options);
      const found = ts.resolveModuleName(
        literal.text,
        importer,
        options,
        host,
        cache,
        undefined,
        mode,
      );
      const name = found.resolvedModule?.resolvedFileName ?? '';
      const resolveOn = (built: ts.ModuleResolutionHost): string | undefined =>
        ts.resolveModuleName(literal.text, importer, options, built, undefined, undefined, mode)
          .resolvedModule?.resolvedFileName;
      const { own } = getOrCreate(
        sources,
        [path.dirname(file), literal.text, mode, name].join('\0'),
        () => ({
          own: name.endsWith('.json')
            ? undefined
            : packages.resolve(literal.text, file, found.resolvedModule, resolveOn),
        }),
      );
      const target = own?.file ?? (name && listedAs(path.resolve(name)));
      if (target) note(target, file);
      if (own) borrowed.add(own.folder);
      else if (!target || target === path.resolve(name)) return found;
      const extension = /(\.d)?\.\w+$/.exec(target)?.[0] ?? '';
      return { resolvedModule: { resolvedFileName: target.replaceAll(path.sep, '/'), extension } };
    });
  };
}
