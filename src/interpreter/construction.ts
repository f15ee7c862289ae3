import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { classDeclarationOf } from '../hierarchy/base-types.js';
import { keyOf, type Key } from '../hierarchy/keys.js';
import { lineageOf } from '../hierarchy/mixins.js';
import { declarationAsBase, type Base, type Shape } from '../hierarchy/shapes.js';
import { memoize, type Project } from '../project/project.js';
import { constructorOf, ignoresConstructor } from '../subclasses/subclasses.js';
import { isEquality, isTested } from '../syntax/conditions.js';
import {
  bodyOf,
  isAbstract,
  isDecorated,
  isMethod,
  isParameterProperty,
  isStatic,
} from '../syntax/declarations.js';
import { isSuper, wrapped } from '../syntax/nodes.js';
import { handlesNullish } from '../syntax/nullish.js';
import { builtInName, isAmbient } from '../syntax/source-files.js';
import { definesFields, isBranded, isRealField } from './fields.js';
import { ANY_ARGUMENTS, Interpreter, type Instance, type Passed } from './interpreter.js';
import {
  UNDEFINED,
  UNKNOWN,
  either,
  isNullishValue,
  isEmpty,
  primitive,
  type Frame,
  type MissingRead,
  type Value,
} from './values.js';

/** A member that construction has entered, and the class that declares it. */
export interface Step {
  readonly member: ts.Declaration;
  readonly owner: Shape;
  readonly level: number;
  readonly viaSuper: boolean;
}

/** Something that happens to the instance before the subclass's own part of it exists. */
interface Event {
  /** From the ancestor's constructor or field initializer down. */
  readonly chain: readonly Step[];
}

interface EarlyUse extends Event, MissingRead {
  /** Missing where any access throws. */
  readonly read?: ts.Node;
}

interface EarlyWrite extends Event {
  readonly key: Key;
  readonly target: ts.Node;
  /** It happens whatever the arguments are. */
  readonly isCertain: boolean;
}

/** Properties that are set by a name that is not written out. */
interface Fill extends Event {
  readonly source: ts.Expression;
}

/** What the ancestors of a class do to an instance of it, up to the return of its `super(...)`. */
export interface Construction {
  /** The class and its ancestors. A level is a position in it. */
  readonly lineage: readonly Shape[];
  readonly uses: readonly EarlyUse[];
  readonly writes: readonly EarlyWrite[];
  readonly fills: readonly Fill[];
  /** The arguments that reach the first ancestor whose source is not visible. */
  readonly topmost: Passed | undefined;
}

/** The method that the constructor of a built-in collection calls for each entry. */
const ADDERS = new Map([
  ['Map', 'set'],
  ['WeakMap', 'set'],
  ['Set', 'add'],
  ['WeakSet', 'add'],
]);

class Builder implements Instance, Construction {
  readonly lineage: readonly Shape[];
  readonly uses: EarlyUse[] = [];
  readonly writes: EarlyWrite[] = [];
  readonly fills: Fill[] = [];
  topmost: Passed | undefined;
  readonly #project: Project;
  readonly #interpreter: Interpreter;
  /** By key, which for a private name includes the level. */
  readonly #properties = new Map<string, Value>();
  #chain: readonly Step[] = [];
  /** The fields of this level and above exist. */
  #built = Infinity;

  constructor(project: Project, shape: Shape) {
    this.#project = project;
    this.#interpreter = new Interpreter(project, this);
    this.lineage = lineageOf(project, shape);
    this.#construct(0, ANY_ARGUMENTS);
  }

  #classAt(level: number): ts.ClassLikeDeclaration | undefined {
    const shape = this.lineage[level];
    return shape && classDeclarationOf(shape.type);
  }

  #enter<Result>(
    member: ts.Declaration | undefined,
    level: number,
    viaSuper: boolean,
    follow: () => Result,
  ): Result {
    const [owner, outer] = [this.lineage[level], this.#chain];
    if (owner && member) this.#chain = [...outer, { member, owner, level, viaSuper }];
    const result = follow();
    this.#chain = outer;
    return result;
  }

  #construct(level: number, passed: Passed): void {
    const [shape, node] = [this.lineage[level], this.#classAt(level)];
    if (!shape || (level > 0 && ignoresConstructor(shape))) return;
    if (!node || isAmbient(node)) {
      this.topmost = passed;
      this.#addEntries(shape, level, passed);
      return;
    }
    const [declaration, outer] = [constructorOf(node), this.#chain];
    const frame = { level, locals: new Map<string, Value>() };
    this.#chain = [];
    this.#enter(declaration, level, false, () => {
      if (declaration?.body) this.#interpreter.run(declaration, passed, frame);
      else this.constructBase(passed, frame);
    });
    this.#chain = outer;
  }

  #addEntries(shape: Shape, level: number, { list, further }: Passed): void {
    const adder = ADDERS.get(builtInName(this.#project, shape.type.getSymbol()));
    const declaration = shape.type.getSymbol()?.declarations?.[0];
    if (!adder || isEmpty(list[0] ?? further)) return;
    const outer = this.#chain;
    [this.#built, this.#chain] = [level, []];
    this.#interpreter.conditionalDepth++;
    this.#enter(declaration, level, false, () =>
      this.#invoke(ts.escapeLeadingUnderscores(adder), isMethod, ANY_ARGUMENTS, 0),
    );
    this.#interpreter.conditionalDepth--;
    this.#chain = outer;
  }

  constructBase(passed: Passed, frame: Frame): void {
    const { level } = frame;
    this.#construct(level + 1, passed);
    this.#built = level;
    if (level === 0) this.#interpreter.stop();
    else this.#initializeFields(frame);
  }

  #initializeFields({ level, locals }: Frame): void {
    const [node, outer] = [this.#classAt(level), this.#chain];
    const parameters = (node && constructorOf(node)?.parameters.filter(isParameterProperty)) ?? [];
    this.#chain = [];
    for (const field of [...parameters, ...(node?.members ?? [])]) {
      if (!isRealField(field) || isStatic(field)) continue;
      const key = ts.isPrivateIdentifier(field.name)
        ? ts.escapeLeadingUnderscores(field.name.text)
        : keyOf(this.#project, field);
      const frame = { level, locals: new Map<string, Value>() };
      const { initializer } = field;
      if (key === undefined) continue;
      if (!initializer && !ts.isParameter(field)) {
        const isReset =
          definesFields(this.#project, field) || !this.#properties.has(this.#slotOf(key, level));
        // A decorator may supply a value.
        if (isReset)
          this.#properties.set(this.#slotOf(key, level), isDecorated(field) ? UNKNOWN : UNDEFINED);
        continue;
      }
      this.#enter(field, level, false, () => {
        const value =
          ts.isParameter(field) || !initializer
            ? (locals.get(String(key)) ?? UNKNOWN)
            : this.#interpreter.evaluate(initializer, frame);
        // Where fields are assigned, the assignment runs an overriding setter.
        if (definesFields(this.#project, field) && !ts.isAutoAccessorPropertyDeclaration(field))
          this.#store(key, value, field, level);
        else this.write(key, value, field, frame);
      });
    }
    this.#chain = outer;
  }

  #slotOf(key: Key, level: number): string {
    return String(key).startsWith('#') ? `${String(key)} ${String(level)}` : String(key);
  }

  #declarationsAt(level: number, key: Key): readonly ts.Declaration[] {
    if (!String(key).startsWith('#'))
      return this.lineage[level]?.members.get(key)?.declarations ?? [];
    return (
      this.#classAt(level)?.members.filter(
        (member) => member.name?.getText() === key && !isStatic(member),
      ) ?? []
    );
  }

  /** The nearest declaration from a level up. A private name belongs to that level alone. */
  #find(
    key: Key,
    matches: (found: ts.Declaration) => boolean,
    from: number,
  ): MissingRead | undefined {
    const end = String(key).startsWith('#') ? from + 1 : this.lineage.length;
    for (let level = from; level < end; level++) {
      const field = this.#declarationsAt(level, key).find(matches);
      if (field) return { field, level };
    }
    return undefined;
  }

  #startOf(key: Key, { level }: Frame, viaSuper: boolean): number {
    if (viaSuper) return level + 1;
    return String(key).startsWith('#') ? level : 0;
  }

  /** Runs the method or accessor that a lookup finds, if there is one. */
  #invoke(
    key: Key,
    isKind: (found: ts.Node) => boolean,
    passed: Passed,
    from: number,
  ): Value | undefined {
    const runs = (found: ts.Declaration): boolean =>
      isKind(found) &&
      ts.isFunctionLike(found) &&
      (bodyOf(found) !== undefined || (isAmbient(found) && !isAbstract(found)));
    const found = this.#find(key, runs, from);
    if (!found || !ts.isFunctionLike(found.field)) return undefined;
    const { field: member, level } = found;
    return this.#enter(member, level, from > 0 && !String(key).startsWith('#'), () =>
      this.#interpreter.run(member, passed, { level, locals: new Map() }),
    );
  }

  /** Notes an access to a private member of a class that is not built yet, which throws. */
  #failsBrandCheck(key: Key, from: number): boolean {
    const found = this.#find(
      key,
      (member) => ts.isClassElement(member) && !isAbstract(member),
      from,
    );
    if (!found || found.level >= this.#built || !isBranded(found.field)) return false;
    this.uses.push({ ...found, chain: this.#chain });
    return true;
  }

  read(key: Key | undefined, access: ts.Expression, frame: Frame, viaSuper: boolean): Value {
    if (key === undefined) return UNKNOWN;
    const from = this.#startOf(key, frame, viaSuper);
    if (this.#failsBrandCheck(key, from)) return UNKNOWN;
    const value =
      (viaSuper ? undefined : this.#properties.get(this.#slotOf(key, frame.level))) ??
      this.#invoke(key, ts.isGetAccessor, ANY_ARGUMENTS, from);
    if (value) return value;
    // A method, or a property of a library's class, is there already.
    if (
      this.#find(
        key,
        (found) => (isMethod(found) ? !isAbstract(found) : isAmbient(found) && !isAbstract(found)),
        from,
      )
    )
      return UNKNOWN;
    const missing = this.#find(key, isRealField, from);
    if (!missing || missing.level >= this.#built || this.fills.length > 0) return UNKNOWN;
    this.use(missing, access);
    return { kind: 'primitive', value: undefined, missing };
  }

  use(missing: MissingRead, node: ts.Node): void {
    if (!ts.isExpression(node) || !toleratesNullish(node))
      this.uses.push({ ...missing, read: node, chain: this.#chain });
  }

  write(key: Key | undefined, value: Value, target: ts.Node, frame: Frame): void {
    if (key === undefined) {
      if (ts.isElementAccessExpression(target)) this.fill(target.argumentExpression, UNKNOWN);
      return;
    }
    const from = this.#startOf(
      key,
      frame,
      tsutils.isAccessExpression(target) && isSuper(target.expression),
    );
    if (this.#failsBrandCheck(key, from)) return;
    const isOwn = this.#properties.has(this.#slotOf(key, frame.level));
    if (
      isOwn ||
      !this.#invoke(key, ts.isSetAccessor, { list: [value], further: UNDEFINED }, from)
    ) {
      this.#store(key, value, target, frame.level);
    }
  }

  #store(key: Key, value: Value, target: ts.Node, level: number): void {
    const slot = this.#slotOf(key, level);
    const isCertain = this.#interpreter.conditionalDepth === 0;
    // A copy of a missing field is plain `undefined`, and its use is noted already.
    const plain = value.kind === 'primitive' ? primitive(value.value) : value;
    this.#properties.set(
      slot,
      isCertain ? plain : either(plain, this.#properties.get(slot) ?? UNDEFINED),
    );
    this.writes.push({ key, target, isCertain, chain: this.#chain });
  }

  call(key: Key, access: ts.Expression, passed: Passed, frame: Frame, viaSuper: boolean): Value {
    const from = this.#startOf(key, frame, viaSuper);
    if (this.#failsBrandCheck(key, from)) return UNKNOWN;
    const isOwn = !viaSuper && this.#properties.has(this.#slotOf(key, frame.level));
    return (
      (isOwn ? undefined : this.#invoke(key, isMethod, passed, from)) ??
      this.#interpreter.apply(this.read(key, access, frame, viaSuper), passed)
    );
  }

  fill(source: ts.Expression, value: Value): void {
    if (isNullishValue(value)) return;
    if (value.kind !== 'object' || value.isOpen) {
      this.fills.push({ source, chain: this.#chain });
      for (const slot of this.#properties.keys())
        if (!slot.startsWith('#')) this.#properties.set(slot, UNKNOWN);
    }
    for (const [key, part] of value.kind === 'object' ? value.keys : []) {
      this.#store(ts.escapeLeadingUnderscores(key), part, source, 0);
    }
  }

  isOfClass(name: string): boolean {
    return this.lineage[0]?.name === name;
  }
}

/** Whether a read only serves as a flag, allows for `undefined`, or is kept in a variable for later. */
function toleratesNullish(value: ts.Expression): boolean {
  const outer = wrapped(value);
  const { parent } = outer;
  const isKept =
    (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) ||
    (ts.isBindingElement(parent) && parent.name === value);
  return (
    isKept ||
    handlesNullish(value) ||
    ts.isSwitchStatement(parent) ||
    (ts.isBinaryExpression(parent) && (isEquality(parent) || isTested(parent))) ||
    (ts.isCallExpression(parent) && isTested(parent) && parent.expression !== outer)
  );
}

export const constructionOf = memoize(
  (project, shape: Shape): Construction => new Builder(project, shape),
);

/** `new Base` for a constructor, and else `Base.member`. */
export function labelOfStep({ member, owner }: Step): string {
  const name = ts.isClassElement(member) || ts.isParameter(member) ? member.name : undefined;
  return name ? declarationAsBase(owner, member).label : `new ${owner.name}`;
}

export function startOf(step: Step): Base {
  return { label: labelOfStep(step), declaration: step.member };
}
