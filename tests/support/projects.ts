import { existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from './workspace.js';

/** A sample on disk as a project in memory: a folder with a tsconfig, or one file beside one. */
export function readSample(location: string) {
  const isFolder = !path.extname(location);
  const folder = isFolder ? location : path.dirname(location);
  const names = isFolder
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
        /\.\w+$/.test(name),
      )
    : [path.basename(location)];
  const files = Object.fromEntries(
    names.map((name) => [
      // Git would ignore a folder under its real name.
      name.replaceAll('\\', '/').replace(/(^|\/)packages\//, '$1node_modules/'),
      readFileSync(path.join(folder, name), 'utf8'),
    ]),
  );
  const globals = path.join(path.dirname(location), 'console.d.ts');
  if (existsSync(globals)) files['console.d.ts'] = readFileSync(globals, 'utf8');
  const config = JSON.parse(readFileSync(path.join(folder, 'tsconfig.json'), 'utf8')) as {
    compilerOptions: object;
    files?: string[];
  };
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const isNode = options.module === ts.ModuleKind.NodeNext;
  const filename = Object.keys(files).find((name) => !isFolder || /main\.[jt]s$/.test(name)) ?? '';
  return {
    code: files[filename] ?? '',
    setup: {
      filename,
      files,
      roots: config.files,
      compilerOptions: {
        allowJs: names.some((name) => name.endsWith('.js')),
        ...options,
        ...(isNode && { moduleResolution: ts.ModuleResolutionKind.NodeNext }),
      },
    },
  };
}
