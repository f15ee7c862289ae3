import type * as ts from 'typescript';
import { suggestion, type Repair } from '../../../edits/repair.js';
import { insertAt } from '../../../edits/text/edits.js';
import { isInJavaScript } from '../../../syntax/declarations.js';
import { wrapped } from '../../../syntax/nodes.js';

/** `super.run(args)` becomes `super.run(...args)`. */
export function spreadList(list: ts.Identifier): Repair | undefined {
  // TypeScript refuses to spread `arguments` into named parameters.
  if (!isInJavaScript(list) && list.text === 'arguments') return undefined;
  return { ...suggestion([insertAt(wrapped(list).getStart(), '...')]), suitsJavaScript: true };
}
