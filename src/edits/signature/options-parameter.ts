import * as ts from 'typescript';
import { asSuperCall } from '../../model/super-calls.js';
import type { Project } from '../../support/project.js';
import { isUndefinedKeyword, typeNodeOf, unionPartsOf } from '../../syntax/declarations.js';
import { accessOn, contains, isWritten, wrapped } from '../../syntax/nodes.js';
import { boundNames, referencesTo } from '../../syntax/references.js';
import { asOperand, joinUnion } from '../../syntax/type-text.js';
import type { Edit } from '../text/apply.js';
import { gapLike, indentOf, indentUnitOf, newlineOf, replace } from '../text/edits.js';
import { Names } from '../text/names.js';
import { memberText, type NewParameter } from './declaration.js';
import { tagOf } from './param-tags.js';

// The text of a parameter that gathers others.

export function mergedType(existing: ts.TypeNode | undefined, members: readonly string[]): string {
  const literal = `{ ${members.join('; ')} }`;
  if (!existing) return literal;
  const last = ts.isTypeLiteralNode(existing) ? existing.members.at(-1) : undefined;
  if (!last) {
    const present = unionPartsOf(existing).filter((part) => !isUndefinedKeyword(part));
    return `${present.map((type) => asOperand(type.getText(), '|')).join(' & ')} & ${literal}`;
  }
  const text = existing.getText();
  const cut = last.end - existing.getStart();
  const end = /[;,]$/.exec(last.getText())?.[0];
  const added = members.map((member) =>
    end ? gapLike(last) + member + end : `;${gapLike(last)}${member}`,
  );
  return text.slice(0, cut) + added.join('') + text.slice(cut);
}

/** For each parameter, the comments between it and the previous one, and around its own parts. */
export function commentsIn(parameters: readonly ts.ParameterDeclaration[]): string[][] {
  return parameters.map((parameter, index) => {
    const { text } = parameter.getSourceFile();
    const previous = parameters[index - 1];
    const gaps = parameter
      .getChildren()
      .filter((child) => !ts.isJSDoc(child))
      .slice(1)
      .map((child) => text.slice(child.pos, child.getStart()));
    const before = previous ? text.slice(previous.end, parameter.getStart()) : '';
    return [before, ...gaps].flatMap((gap) => gap.match(/\/\*.*?\*\/|\/\/[^\r\n]*/gs) ?? []);
  });
}

export function breakAfter(comment: string, near: ts.Node): string {
  return comment.startsWith('//') ? newlineOf(near) + indentOf(near) : ' ';
}

export function objectPattern(
  replaced: readonly ts.ParameterDeclaration[],
  moved: readonly Moved[],
): string {
  const comments = commentsIn(replaced);
  const isTall = comments
    .flat()
    .some((comment) => comment.startsWith('//') || comment.includes('\n'));
  const [near] = replaced;
  const outer = near && isTall ? newlineOf(near) + indentOf(near) : ' ';
  const inner = near && isTall ? outer + indentUnitOf(near) : ' ';
  const bindings = replaced.flatMap((parameter, index) => {
    const lead = (comments[index] ?? []).map((comment) => comment + inner).join('');
    return bindingsOf(parameter, moved.find((found) => found.parameter === parameter)?.key).map(
      ({ text, isRest: last }, at) => ({ text: (at === 0 ? lead : '') + text, last }),
    );
  });
  const ordered = bindings.toSorted((a, b) => Number(a.last) - Number(b.last));
  return `{${inner}${ordered.map(({ text }) => text).join(`,${inner}`)}${outer}}`;
}

function bindingsOf(
  { name, initializer }: ts.ParameterDeclaration,
  key: string | undefined,
): { text: string; isRest: boolean }[] {
  if (ts.isObjectBindingPattern(name)) {
    return name.elements.map((element) => ({
      text: element.getFullText().trim(),
      isRest: element.dotDotDotToken !== undefined,
    }));
  }
  const variable = name.getText();
  const binding = key === undefined || key === variable ? variable : `${key}: ${variable}`;
  return [{ text: initializer ? `${binding} = ${initializer.getText()}` : binding, isRest: false }];
}

export interface Moved {
  readonly parameter: ts.ParameterDeclaration;
  readonly key: string;
  /** JavaScript may have none. */
  readonly type: string | undefined;
}

/** `const { retries, subject } = options`. */
export function unpacking(
  project: Project,
  moved: readonly Moved[],
  source: string,
  rest?: string,
): string {
  const bindings = moved.flatMap(({ parameter, key }) =>
    bindingsOf(parameter, key).map(({ text }) => text),
  );
  const isAssigned = moved.some(({ parameter }) =>
    boundNames(parameter.name).some((name) => referencesTo(project, name).some(isWritten)),
  );
  return `${isAssigned ? 'let' : 'const'} { ${[...bindings, ...(rest ? [`...${rest}`] : [])].join(', ')} } = ${source}`;
}

/** Reads the moved parameters from a named object. Where that goes to `super`, a copy without them does. */
export function unpackExisting(
  project: Project,
  object: ts.Identifier,
  moved: readonly Moved[],
  mayBeNullish: boolean,
): { statement: string; edits: Edit[] } | undefined {
  const uses = referencesTo(project, object);
  const forwarded = uses.filter((use) => {
    const whole = ts.isSpreadAssignment(use.parent) ? use.parent.parent : wrapped(use);
    return asSuperCall(whole.parent) !== undefined;
  });
  const isReadByDefault = moved.some(({ parameter }) =>
    boundNames(parameter.name)
      .flatMap((name) => referencesTo(project, name))
      .some((use) => contains(object.parent, use)),
  );
  // The copy is made first, and would miss what the body writes to the object.
  const isChanged = uses.some((use) => isWritten(accessOn(use) ?? use));
  if (isReadByDefault || (forwarded.length > 0 && isChanged)) return undefined;
  const rest =
    forwarded.length > 0 ? new Names(object.parent.parent).fresh('inherited') : undefined;
  return {
    statement: unpacking(project, moved, object.text + (mayBeNullish ? ' ?? {}' : ''), rest),
    edits: forwarded.map((use) =>
      replace(
        use,
        (mayBeNullish && !ts.isSpreadAssignment(use.parent) ? `${use.text} && ` : '') +
          (rest ?? ''),
      ),
    ),
  };
}

/** An optional key has to spell out `undefined` under `exactOptionalPropertyTypes`. */
export function keyFor(
  { program }: Project,
  { parameter, key, type }: Moved,
  isRequired: boolean,
): NewParameter {
  const lacksIt =
    !isRequired &&
    program.getCompilerOptions().exactOptionalPropertyTypes &&
    !unionPartsOf(typeNodeOf(parameter)).some(isUndefinedKeyword);
  return {
    name: key,
    kind: isRequired ? 'required' : 'optional',
    type: type && lacksIt ? joinUnion([type, 'undefined']) : type,
    description: tagOf(parameter)?.description,
  };
}

/** An optional object with these keys. With a pattern it starts empty. */
export function optionsParameter(
  name: string,
  keys: readonly NewParameter[],
  pattern?: string,
): NewParameter {
  const type = `{ ${keys.map(memberText).join('; ')} }`;
  return { name, kind: 'optional', type, keys, pattern, initializer: pattern && '{}' };
}
