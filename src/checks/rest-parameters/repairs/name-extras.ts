import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { isTop, mayBe, resolve } from '../../../compare/types/scope.js';
import { type SuperFallback, superFallbackOf } from '../../../edits/fall-back/guard.js';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { judgeUses } from '../../../edits/safety/body.js';
import { OMITTED, type Widened } from '../../../edits/safety/new-values.js';
import { declareParameters, type NewParameter } from '../../../edits/signature/declaration.js';
import type { KeywordRepair } from '../../../edits/signature/options-object.js';
import { optionsParameter } from '../../../edits/signature/options-parameter.js';
import type { Edit } from '../../../edits/text/apply.js';
import { removeStatement, replace } from '../../../edits/text/edits.js';
import { Names } from '../../../edits/text/names.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { isProvedFix } from '../../../edits/verdict.js';
import { allDefined } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { surelyThrows } from '../../../syntax/absence.js';
import { plainName, typeNodeOf } from '../../../syntax/declarations.js';
import { contains, isFallback, isLiteral, isNull, isWritten } from '../../../syntax/nodes.js';
import { argumentsUses, referencesTo } from '../../../syntax/references.js';
import { joinUnion } from '../../../syntax/type-text.js';
import { elementsOf } from '../elements.js';
import type { HiddenSignature } from '../hidden-signatures.js';
import type { ListUse } from '../list-uses.js';
import type { SignatureOwner } from './restoring.js';

export interface NamedExtras extends Repair {
  readonly names: readonly string[];
}

interface Lifted {
  readonly parameters: readonly NewParameter[];
  /** What is left of the list, if something still uses it. */
  readonly list: NewParameter | undefined;
  /** Those of the body, and of the imports. */
  readonly edits: readonly Edit[];
  readonly tasks: Readonly<Record<string, boolean>>;
  /** Where the body fails without some of them, and `super` can take such a call. */
  readonly guard:
    { readonly needed: readonly string[]; readonly fallback: SuperFallback } | undefined;
}

function typeOfLiteral(value: ts.Expression | undefined): string | undefined {
  if (!value || !isLiteral(value) || isNull(value)) return undefined;
  if (ts.isStringLiteralLike(value)) return 'string';
  return tsutils.isBooleanLiteral(value) ? 'boolean' : 'number';
}

/** Keeps the meaning of a use once the named elements have left the list. */
function adjust(use: ListUse, list: string, names: readonly string[]): Edit[] | undefined {
  if (use.kind === 'length') return undefined;
  if (use.kind !== 'tail') return [];
  const skipped = use.index - names.length;
  if (skipped > 0) return [replace(use.node, `${list}.slice(${String(skipped)})`)];
  return [
    replace(use.node, skipped === 0 ? list : `[${names.slice(use.index).join(', ')}, ...${list}]`),
  ];
}

function lift(
  project: Project,
  hidden: HiddenSignature,
  { own, override }: SignatureOwner,
): Lifted | undefined {
  const { rest, uses, declaration, base } = hidden;
  const found = elementsOf(project, hidden);
  // A parameter gets only a name that the code has for it.
  const elements =
    found &&
    allDefined(
      Array.from(found.elements, (one) => one?.variable && { ...one, variable: one.variable }),
    );
  const isListUsed = uses.some(({ kind }) => kind === 'forward' || kind === 'tail');
  if (!elements?.length || !found || (found.tail && isListUsed)) return undefined;
  const writer = new TypeWriter(project, rest ?? declaration, own);
  const held = own.rest && !isTop(resolve(own.rest.type).type) ? writer.slot(own.rest) : undefined;
  // A default does not cover `null`, which a base's own list may bring.
  const mayBeNull = base.callable.forms.some(
    (form) =>
      form.rest &&
      (isTop(resolve(form.rest.type).type) || mayBe(form.rest.type, ts.TypeFlags.Null)),
  );
  const filled = elements.filter(
    ({ fallback }) => mayBeNull && fallback && isFallback(fallback.parent),
  );
  const parameters = elements.map((element): NewParameter => {
    const { variable, fallback } = element;
    const type = held ?? element.type?.getText() ?? typeOfLiteral(fallback);
    return filled.includes(element)
      ? {
          name: variable.text,
          kind: 'optional',
          type: type && joinUnion([type, ...(held ? [] : ['null'])]),
        }
      : { name: variable.text, kind: 'optional', type, initializer: fallback?.getText() };
  });
  const names = parameters.map(({ name }) => name);
  const listName = found.tail?.text ?? (rest && isListUsed ? plainName(rest) : undefined);
  const adjusted = allDefined(uses.map((use) => (rest ? adjust(use, listName ?? '', names) : [])));
  if (!adjusted) return undefined;
  const rewrite = (statement: ts.Statement): Edit => {
    const element = filled.find(({ variable }) => contains(statement, variable));
    const list = element?.variable.parent.parent;
    return list
      ? replace(list, `${element.variable.text} ??= ${element.fallback?.getText() ?? ''}`)
      : removeStatement(statement);
  };
  const widenedFor = ({ variable, reads }: (typeof elements)[number]): Widened => ({
    project,
    declaration,
    uses: [...referencesTo(project, variable), ...reads],
    values: OMITTED,
    forwarding: () => undefined,
  });
  const needed = elements.filter(
    (one) => !one.fallback && !isProvedFix(judgeUses(widenedFor(one))),
  );
  // A short call was allowed before, so it may only go elsewhere if it could not work.
  const canFallBack =
    needed.length > 0 &&
    needed.every((one) => surelyThrows(declaration, widenedFor(one).uses)) &&
    !base.callable.forms.some((form) => form.rest) &&
    filled.length === 0 &&
    !elements.some(({ variable }) => referencesTo(project, variable).some(isWritten));
  const fallback =
    canFallBack && override && rest
      ? superFallbackOf(project, writer, override, [rest])
      : undefined;
  const listType = rest && typeNodeOf(rest)?.getText();
  return {
    parameters,
    list:
      listName === undefined
        ? undefined
        : {
            name: listName,
            kind: 'rest',
            type: listType && writer.isJavaScript ? `${listType}[]` : listType,
          },
    edits: [
      ...found.statements.map(rewrite),
      ...elements.flatMap(({ variable, reads }) =>
        reads.map((read) => replace(read, variable.text)),
      ),
      ...adjusted.flat(),
      ...writer.importEdits(),
    ],
    tasks: {
      'give each a type': !writer.isJavaScript && parameters.some(({ type }) => type === undefined),
      'handle `undefined`': needed.length > 0 && !fallback,
    },
    guard: fallback && { needed: needed.map(({ variable }) => variable.text), fallback },
  };
}

/** Turns the extras that are read by position into named optional parameters. */
export function liftExtras(
  project: Project,
  hidden: HiddenSignature,
  owner: SignatureOwner,
): NamedExtras | undefined {
  const lifted = lift(project, hidden, owner);
  if (!lifted) return undefined;
  const { parameters, list, edits, tasks, guard } = lifted;
  const declared = declareParameters(
    project,
    hidden.declaration,
    [...parameters, ...(list ? [list] : [])],
    hidden.rest,
  );
  const guarding =
    guard?.fallback.edits(guard.needed.map((name) => `${name} === undefined`).join(' || ')) ?? [];
  return {
    names: parameters.map(({ name }) => name),
    contains: guard && 'fall-back',
    ...suggestion([...declared, ...guarding, ...edits], tasks),
  };
}

/** The same as keys of one options object, where no caller of a base can fill the list. */
export function liftExtrasAsOptions(
  project: Project,
  hidden: HiddenSignature,
  owner: SignatureOwner,
): KeywordRepair | undefined {
  const { declaration, rest, start, base } = hidden;
  const lifted = base.callable.forms.some((form) => form.rest)
    ? undefined
    : lift(project, hidden, owner);
  if (
    !lifted ||
    lifted.list ||
    (!rest && argumentsUses(declaration).length > lifted.parameters.length)
  )
    return undefined;
  const { parameters, edits, tasks, guard } = lifted;
  const keys = parameters.map(({ name }) => name);
  const bindings = parameters.map(({ name, initializer }) =>
    initializer ? `${name} = ${initializer}` : name,
  );
  const [name, pattern] = [new Names(declaration).fresh('options'), `{ ${bindings.join(', ')} }`];
  const options = optionsParameter(
    name,
    parameters.map((key) =>
      guard?.needed.includes(key.name) ? { ...key, kind: 'required' } : key,
    ),
    guard ? undefined : pattern,
  );
  const guarding =
    guard?.fallback.edits(`${name} === undefined`, { after: [`const ${pattern} = ${name}`] }) ?? [];
  const declared = declareParameters(project, declaration, [options], rest);
  return {
    ...suggestion([...declared, ...guarding, ...edits], tasks),
    keys,
    contains: guard && 'fall-back',
    declaration,
    change: {
      order: Array.from({ length: start }, (_, position) => position),
      keyed: keys.map((key, index) => ({
        position: start + index,
        key,
        isRequired: guard?.needed.includes(key),
      })),
      startsEmpty: !guard,
    },
  };
}
