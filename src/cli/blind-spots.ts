// What keeps the rules from seeing, so that their silence would mislead.
import * as ts from 'typescript';
import { strictFlag } from '../project.js';
import { isInJavaScript } from '../syntax/declarations.js';
import { isNamed } from '../syntax/nodes.js';
import { counted } from './output/text.js';
import { shownPath } from './paths.js';
import type { Tsconfig } from './projects/tsconfig.js';

/** What a bundler loads. No base comes from there. */
const ASSET =
  /\?|\.(s?css|sass|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|mp[34]|json|html|mdx?|txt|wasm|vue|svelte|astro)$/;
const EXAMPLES = 3;

function requiredBy({ initializer: call }: ts.VariableDeclaration): readonly ts.Expression[] {
  const isRequire = call && ts.isCallExpression(call) && isNamed(call.expression, 'require');
  return isRequire ? call.arguments : [];
}

/** The modules that a statement takes names from. */
function modulesOf(statement: ts.Statement): readonly (ts.Expression | undefined)[] {
  if (ts.isImportDeclaration(statement))
    return [statement.importClause && statement.moduleSpecifier];
  if (ts.isExportDeclaration(statement)) return [statement.moduleSpecifier];
  if (
    ts.isImportEqualsDeclaration(statement) &&
    ts.isExternalModuleReference(statement.moduleReference)
  )
    return [statement.moduleReference.expression];
  return isInJavaScript(statement) && ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.flatMap(requiredBy)
    : [];
}

function some(items: readonly string[]): string {
  return [...items.slice(0, EXAMPLES), ...(items.length > EXAMPLES ? ['…'] : [])].join(', ');
}

export class BlindSpots {
  /** Each module, with the first file that imports it. */
  readonly #unresolved = new Map<string, string>();
  readonly #lenient: string[] = [];

  inspect(config: Tsconfig, program: ts.Program, files: readonly string[]): void {
    if (files.length > 0 && !strictFlag(program.getCompilerOptions(), 'strictNullChecks'))
      this.#lenient.push(shownPath(config.file));
    const checker = program.getTypeChecker();
    for (const file of files) {
      for (const name of program.getSourceFile(file)?.statements.flatMap(modulesOf) ?? []) {
        if (!name || !ts.isStringLiteralLike(name) || ASSET.test(name.text)) continue;
        if (!this.#unresolved.has(name.text) && !checker.getSymbolAtLocation(name))
          this.#unresolved.set(name.text, shownPath(file));
      }
    }
  }

  get notes(): string[] {
    const modules = [...this.#unresolved].map(([name, file]) => `'${name}' in ${file}`);
    return [
      modules.length > 0 &&
        `could not resolve the types of ${counted(modules.length, 'import')} (${some(modules)}), so nothing is checked against them. Are the dependencies installed and built?`,
      this.#lenient.length > 0 &&
        `strictNullChecks is off in ${some(this.#lenient)}, so an override that refuses null or undefined may go unreported.`,
    ].filter((note) => note !== false);
  }
}
