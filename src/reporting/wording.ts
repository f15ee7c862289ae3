import type * as ts from 'typescript';
import type { KeywordRepair } from '../repairs/options-object.js';
import { shorten } from '../types/describing.js';
import type { Slot } from '../types/forms.js';
import type { Offer } from './reporter.js';

export function parameterName({ name }: ts.ParameterDeclaration): string {
  return shorten(name.getText());
}

export function slotName({ name, declaration }: Slot): string {
  return name ?? (declaration ? parameterName(declaration) : 'value');
}

/** "`a`, `b` and `c`". */
export function codeList(names: readonly string[]): string {
  const all = [...new Set(names)].map((name) => `\`${name}\``);
  return all.length > 1
    ? `${all.slice(0, -1).join(', ')} and ${all.slice(-1).join('')}`
    : all.join('');
}

export const OPTIONS_OBJECT_MESSAGE = 'Move {{keys}} into an options object{{remaining}}.';

export function optionsObjectOffer(repair: KeywordRepair | undefined): Offer<'moveIntoOptions'> {
  const tasks = [
    ...(repair?.addsUndefined ? ['handle `undefined`'] : []),
    ...(repair?.leavesCallers ? ['update any callers in other files'] : []),
  ];
  const remaining = tasks.length > 0 ? `, then ${tasks.join(' and ')}` : '';
  return {
    messageId: 'moveIntoOptions',
    data: { keys: codeList(repair?.keys ?? []), remaining },
    repair,
  };
}
