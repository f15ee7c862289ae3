import * as ts from 'typescript';
import type { Slot } from '../compare/signatures/forms.js';
import type { KeywordRepair } from '../edits/signature/options-object.js';
import { sentenceList } from '../support/words.js';
import { boundKey, parametersOf } from '../syntax/declarations.js';
import type { Offer } from './offers.js';

/** A pattern goes by its keys, or else by its position. */
export function parameterName(parameter: ts.ParameterDeclaration): string {
  const { name, parent } = parameter;
  if (ts.isIdentifier(name)) return name.text;
  const keys = ts.isObjectBindingPattern(name)
    ? name.elements.flatMap((element) => boundKey(element) ?? [])
    : [];
  return keys.length > 0
    ? `{ ${keys.length > 4 ? sentenceList(keys, 3) : keys.join(', ')} }`
    : `parameter ${String(parametersOf(parent).indexOf(parameter) + 1)}`;
}

export function slotName({ name, declaration }: Slot): string {
  return name ?? (declaration ? parameterName(declaration) : 'value');
}

export function codeList(names: readonly string[], most = 5): string {
  return sentenceList(
    [...new Set(names)].map((name) => `\`${name}\``),
    most,
  );
}

export const OPTIONS_OBJECT_MESSAGE =
  'Move {{keys}} into an options object{{change}}{{remaining}}.';

export function optionsObjectOffer(repair: KeywordRepair | undefined): Offer<'moveIntoOptions'> {
  const change = repair?.contains ? ", and give calls without it the base's behaviour" : '';
  return {
    messageId: 'moveIntoOptions',
    data: { keys: codeList(repair?.keys ?? []), change },
    repair,
  };
}
