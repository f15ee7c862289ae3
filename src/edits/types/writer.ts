import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { rejects } from '../../compare/assignability/assignability.js';
import { valuesOf } from '../../compare/signatures/arguments.js';
import type { Annotation, Form, Slot } from '../../compare/signatures/forms.js';
import {
  declarationOfTypeParameter,
  isAny,
  isTypeParameter,
  ownTypeParameterOf,
  resolve,
  type ScopedType,
  unscoped,
} from '../../compare/types/scope.js';
import { LIMITS } from '../../support/limits.js';
import type { Project } from '../../support/project.js';
import { copyOf } from '../../syntax/copying.js';
import { hasModifier, isInJavaScript, isRest, typeNodeOf } from '../../syntax/declarations.js';
import { contains, findAll } from '../../syntax/nodes.js';
import { occurrencesIn, originAt, originOf } from '../../syntax/references.js';
import { asOperandOf } from '../../syntax/type-text.js';
import type { Edit } from '../text/apply.js';
import { quoted, startsLine, tallLiteral } from '../text/edits.js';
import { exportName, findImport, type Import, importEdits, importsOf } from './imports.js';
import { TypePrinter } from './printer.js';
import { valueAt } from './value-imports.js';

/** Spells types so that they resolve at one place. Each method gives `undefined` where it cannot. */
export class TypeWriter {
  readonly #project: Project;
  readonly #location: ts.Node;
  /** The signature being edited, whose type parameters stand in for the base's. */
  readonly #own: Form | undefined;
  #imports: Import[] = [];
  readonly #orphans: string[] = [];
  /** Imports of types that have to become those of values. */
  readonly #promoted = new Set<ts.ImportSpecifier>();
  #depth = 0;
  #seenIn: ts.SourceFile | undefined;

  constructor(project: Project, location: ts.Node, own?: Form) {
    this.#project = project;
    this.#location = location;
    this.#own = own;
  }

  get isJavaScript(): boolean {
    return isInJavaScript(this.#location);
  }

  /** The imports that the types written so far need. */
  importEdits(): Edit[] {
    return importEdits(this.#location.getSourceFile(), this.#imports, this.#orphans, [
      ...this.#promoted,
    ]);
  }

  /** Notes names that the edit leaves unused, so that their imports go. */
  release(names: readonly ts.Identifier[]): void {
    this.#orphans.push(...names.map(({ text }) => text));
  }

  /** A slot's type as its declaration states it, without the `undefined` of being optional. */
  slot(slot: Slot): string | undefined {
    const { declaration, type } = slot;
    const tagged =
      declaration && isInJavaScript(declaration) && !isRest(declaration)
        ? typeNodeOf(declaration)
        : undefined;
    const annotation = tagged ? { node: tagged, scope: type.scope } : slot.annotation;
    return (annotation && this.annotation(annotation)) ?? this.union(valuesOf(slot));
  }

  /** The type that the checker infers for a declaration. */
  inferred(declaration: ts.Declaration): string | undefined {
    return this.union(
      tsutils.unionConstituents(this.#project.checker.getTypeAtLocation(declaration)).map(unscoped),
    );
  }

  /** A whole annotation in which the type parameters of `keep` stay as they are. */
  annotation({ node, scope }: Annotation, keep: ts.Node = node): string | undefined {
    // Closure's syntax, and the stars of a comment's margin, cannot be copied.
    if (
      isInJavaScript(node) &&
      (node.getText().includes('\n') || findAll(node, isJSDocSyntax).length > 0)
    )
      return undefined;
    return this.#attempt(() => {
      const failures: ts.Node[] = [];
      this.#seenIn = node.getSourceFile();
      const rewrite = (part: ts.Node): string | undefined => {
        if (ts.isTypeLiteralNode(part) && part.members.some(startsLine) && isTall(this.#location))
          return tallLiteral(
            part.members.map((member) => copyOf(member, rewrite)),
            this.#location,
          );
        const rewritten = this.#rewrite(part, { node, scope }, keep);
        if (rewritten === false) failures.push(part);
        return rewritten === false ? '' : rewritten;
      };
      const text = copyOf(node, rewrite);
      return failures.length === 0 ? text : undefined;
    });
  }

  union(types: readonly ScopedType[]): string | undefined {
    const printer = new TypePrinter(this.#project, {
      symbol: (symbol) => this.name(symbol, ts.SymbolFlags.Type),
      parameter: (parameter) => this.#parameter(parameter),
      other: ({ type, scope }) => {
        const node = type.getSymbol()?.declarations?.[0];
        const isAsWritten =
          tsutils.isObjectType(type) && !tsutils.isObjectFlagSet(type, ts.ObjectFlags.Instantiated);
        return node && ts.isTypeNode(node) && isAsWritten
          ? this.annotation({ node, scope })
          : undefined;
      },
      quote: (text) => quoted(text, this.#location),
    });
    return this.#attempt(() => (types.length > 0 ? printer.union(types) : undefined));
  }

  /** The name in scope, or else one that an added import brings in. */
  name(symbol: ts.Symbol, meaning: ts.SymbolFlags): string | undefined {
    const project = this.#project;
    const file = this.#location.getSourceFile();
    const declared = ts.getNameOfDeclaration(symbol.declarations?.[0]);
    const name = declared && ts.isIdentifier(declared) ? declared.text : undefined;
    const origin = originOf(project, symbol);
    const aliases = importsOf(file).flatMap(({ importClause }) => {
      const bindings = importClause?.namedBindings;
      const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
      return [importClause?.name, ...named.map((element) => element.name)].map(
        (found) => found?.text,
      );
    });
    const visible = [name, ...aliases].find(
      (found) => found && this.lookUp(found, meaning) === origin,
    );
    if (visible ?? !name) return visible;
    for (const { importClause, moduleSpecifier } of importsOf(file)) {
      const bindings = importClause?.namedBindings;
      if (!bindings || !ts.isNamespaceImport(bindings)) continue;
      const member = exportName(project, moduleSpecifier, origin);
      if (member) return `${bindings.name.text}.${member}`;
    }
    const qualified = name && this.#throughNamespace(origin, name);
    if (qualified) return qualified;
    if (name && this.isJavaScript) {
      const found = findImport(project, file, origin, name, this.#seenIn);
      return found && `import(${quoted(found.specifier, file)}).${found.exportedAs}`;
    }
    // An import must not capture a name that the file already uses, for a global or a local.
    if (!name || this.#isTaken(name)) return undefined;
    if (file.text.includes(name) && occurrencesIn(file).has(name)) return undefined;
    const found = findImport(project, file, origin, name, this.#seenIn);
    const earlier = this.#imports.find((other) => other.name === name);
    if (!found || (earlier && earlier.specifier !== found.specifier)) return undefined;
    if (!earlier) this.#imports.push(found);
    return name;
  }

  /** The name of a class or an enum for an expression. It adds no import, and may make one real. */
  value(symbol: ts.Symbol): string | undefined {
    const imports = this.#imports;
    this.#imports = [];
    const text = this.name(symbol, ts.SymbolFlags.Value);
    this.#imports = imports;
    const [root = ''] = text?.split('.') ?? [];
    const found = valueAt(this.#project, root, this.#location);
    if (found?.typeOnly) this.#promoted.add(found.typeOnly);
    return found && text;
  }

  lookUp(name: string, meaning: ts.SymbolFlags): ts.Symbol | undefined {
    const found = this.#project.checker.resolveName(name, this.#location, meaning, false);
    return found && originOf(this.#project, found);
  }

  #throughNamespace(
    { declarations: [declaration] = [] }: ts.Symbol,
    name: string,
  ): string | undefined {
    const block = declaration?.parent;
    if (!block || !ts.isModuleBlock(block) || !hasModifier(declaration, ts.ModifierFlags.Export))
      return undefined;
    const namespace = ts.isIdentifier(block.parent.name)
      ? originAt(this.#project, block.parent.name)
      : undefined;
    const owner = namespace && this.name(namespace, ts.SymbolFlags.Namespace);
    return owner && `${owner}.${name}`;
  }

  #isTaken(name: string): boolean {
    const { Value, Type, Namespace, Alias } = ts.SymbolFlags;
    return [Value, Type, Namespace, Alias].some((meaning) =>
      this.#project.checker.resolveName(name, this.#location, meaning, true),
    );
  }

  /** Forgets the imports of a type that could not be written after all. */
  #attempt(write: () => string | undefined): string | undefined {
    if (this.#depth >= LIMITS.aliases) return undefined;
    const imports = [...this.#imports];
    this.#depth++;
    const text = write();
    this.#depth--;
    if (text === undefined) this.#imports = imports;
    // It would end the comment.
    return this.isJavaScript && text?.includes('*/') ? undefined : text;
  }

  /** New text for a part of an annotation: `undefined` to keep it, `false` where none resolves. */
  #rewrite(part: ts.Node, { scope }: Annotation, keep: ts.Node): string | false | undefined {
    const project = this.#project;
    const { parent } = part;
    if (ts.isStringLiteral(part)) {
      const isPath = ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent);
      const isElsewhere = part.getSourceFile() !== this.#location.getSourceFile();
      return isPath && isElsewhere ? false : quoted(part.text, this.#location);
    }
    if (ts.isTypeReferenceNode(part) && !part.typeArguments) {
      const symbol = originAt(project, part.typeName);
      const declaration = symbol?.declarations?.[0];
      if (symbol && declaration && ts.isTypeParameterDeclaration(declaration)) {
        if (contains(keep, declaration)) return part.getText();
        // In a conditional type, the native checker gives the reference a copy of the parameter.
        const type = project.checker.getDeclaredTypeOfSymbol(symbol);
        const text = this.#substitute({ type, scope, node: part });
        return text === undefined ? false : asOperandOf(parent, text);
      }
    }
    const isName =
      (ts.isTypeReferenceNode(parent) && parent.typeName === part) ||
      (ts.isTypeQueryNode(parent) && parent.exprName === part) ||
      (ts.isComputedPropertyName(parent) && parent.expression === part);
    if (!isName) return undefined;
    const meaning = ts.isTypeReferenceNode(parent) ? ts.SymbolFlags.Type : ts.SymbolFlags.Value;
    return this.#entity(part, meaning) ?? false;
  }

  #entity(entity: ts.Node, meaning: ts.SymbolFlags): string | undefined {
    const symbol = originAt(this.#project, entity);
    const left = ts.isQualifiedName(entity)
      ? entity.left
      : ts.isPropertyAccessExpression(entity) && entity.expression;
    const direct = (): string | undefined => symbol && this.name(symbol, meaning);
    if (!left) return direct();
    const owner = this.#entity(
      left,
      meaning === ts.SymbolFlags.Type ? ts.SymbolFlags.Namespace : meaning,
    );
    return owner === undefined ? direct() : owner + entity.getText().slice(left.getText().length);
  }

  #substitute(parameter: ScopedType): string | undefined {
    const resolved = resolve(parameter);
    if (isTypeParameter(resolved.type)) return this.#parameter(resolved);
    if (resolved.node) return this.annotation({ node: resolved.node, scope: resolved.scope });
    return isAny(resolved.type) ? undefined : this.union([resolved]);
  }

  #parameter(parameter: ScopedType): string | undefined {
    const declaration = declarationOfTypeParameter(parameter.type);
    if (!declaration) return 'this';
    const { text } = declaration.name;
    if (this.lookUp(text, ts.SymbolFlags.Type)?.declarations?.includes(declaration)) return text;
    const variable = ownTypeParameterOf(parameter);
    if (!variable) return undefined;
    const own = this.#own;
    const type = own?.signature.typeParameters?.[variable.index];
    if (own && type && !rejects(this.#project, { type, scope: own.scope }, parameter)) {
      return declarationOfTypeParameter(type)?.name.text;
    }
    const { constraint } = variable;
    return constraint ? this.#substitute(constraint) : 'unknown';
  }
}

/** A parameter whose annotation takes several lines. */
function isTall(node: ts.Node): boolean {
  return ts.isParameter(node) && node.type?.getText().includes('\n') === true;
}

function isJSDocSyntax(node: ts.Node): node is ts.Node {
  return node.kind >= ts.SyntaxKind.FirstJSDocNode && node.kind <= ts.SyntaxKind.LastJSDocNode;
}
