// Bundles the plugin into one file, because loading it counts against every lint run.
import { createRequire } from 'node:module';
import { build, type Plugin } from 'esbuild';

const utilityNames = Object.keys(createRequire(import.meta.url)('ts-api-utils') as object);

/** The ES build of ts-api-utils imports the compiler, so it has to be required as well. */
const EXPORTS: Record<string, string> = {
  typescript: 'export default loaded;',
  'ts-api-utils': utilityNames
    .map((name) => `export const ${name} = /* @__PURE__ */ pick('${name}');`)
    .join('\n'),
};

/** Importing the compiler makes Node scan all of it for export names. Requiring it does not. */
const requireCompiler: Plugin = {
  name: 'require-compiler',
  setup(bundler) {
    const namespace = 'required';
    bundler.onResolve({ filter: /^(typescript|ts-api-utils)$/ }, ({ path }) => ({
      path,
      namespace,
    }));
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: `import { createRequire } from 'node:module';
        const loaded = createRequire(import.meta.url)('${path}');
        const pick = (name) => loaded[name];
        ${EXPORTS[path] ?? ''}`,
    }));
  },
};

await build({
  entryPoints: ['src/index.ts'],
  outfile: 'dist/index.js',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  plugins: [requireCompiler],
});
