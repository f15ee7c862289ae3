// Bundles the plugin into one file, because loading it counts against every lint run.
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build, type BuildOptions, type Plugin } from 'esbuild';

const require = createRequire(import.meta.url);

/**
 * Importing the compiler makes Node scan all of it for export names, and requiring it does not.
 * The ES build of ts-api-utils imports the compiler, so it is required as well. Each export in use
 * becomes a constant, since both packages keep theirs behind getters.
 */
const requireCompiler: Plugin = {
  name: 'require-compiler',
  setup(bundler) {
    const namespace = 'required';
    bundler.onResolve({ filter: /^(typescript|ts-api-utils)$/ }, ({ path }) => ({
      path,
      namespace,
    }));
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: [
        "import { createRequire } from 'node:module';",
        `const loaded = createRequire(import.meta.url)('${path}');`,
        'const pick = (name) => loaded[name];',
        ...Object.keys(require(path) as object).map(
          (name) => `export const ${name} = /* @__PURE__ */ pick('${name}');`,
        ),
      ].join('\n'),
    }));
  },
};

/** The command loads the built plugin, so that there is one copy of the rules. */
const builtPlugin: Plugin = {
  name: 'built-plugin',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.\/index\.js$/ }, ({ path }) => ({ path, external: true }));
  },
};

const shared: BuildOptions = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  plugins: [requireCompiler, builtPlugin],
};

await build({ ...shared, entryPoints: ['src/index.ts'], outfile: 'dist/index.js' });
rmSync('dist/cli', { recursive: true, force: true });
await build({
  ...shared,
  entryPoints: ['src/cli/bin.ts', 'src/cli/worker.ts'],
  outdir: 'dist/cli',
  splitting: true,
});
