// Bundles the plugin into a few files, because loading it counts against every lint run.
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build, type Plugin } from 'esbuild';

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

for (const folder of ['dist/cli', 'dist/chunks']) rmSync(folder, { recursive: true, force: true });
await build({
  entryPoints: ['src/index.ts', 'src/cli/bin.ts', 'src/cli/worker.ts'],
  outdir: 'dist',
  // The command shares the plugin's rules, and loads ESLint only once it has something to report.
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  plugins: [requireCompiler],
});
