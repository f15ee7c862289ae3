import * as ts from 'typescript';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { appendStatement } from '../../../edits/text/statements.js';
import { childOfKind, insertAt } from '../../../edits/text/edits.js';
import { Names } from '../../../edits/text/names.js';
import { returnsIn } from '../../../syntax/bodies.js';
import { isInJavaScript } from '../../../syntax/declarations.js';
import type { DroppedResult } from '../dropped-results.js';

/** Returns the result of `super`: at once, or from a variable where more statements follow. */
export function returnResult({ declaration, statement, calls }: DroppedResult): Repair | undefined {
  const { parent: body } = statement;
  if (!ts.isBlock(body) || body.parent !== declaration || calls.length > 1) return undefined;
  if (returnsIn(body).some(({ pos }) => pos > statement.pos)) return undefined;
  // A `@returns` tag would go on to say that there is nothing.
  if (
    isInJavaScript(declaration) &&
    /^(?:Promise<)?void/.test(ts.getJSDocReturnType(declaration)?.getText() ?? '')
  )
    return undefined;
  const { type } = declaration;
  const colon = childOfKind(declaration, ts.SyntaxKind.ColonToken);
  const saysNothing = type && /^(?:Promise<)?(?:void|undefined)>?$/.test(type.getText());
  const edits = colon && saysNothing ? [{ start: colon.pos, end: type.end, text: '' }] : [];
  const start = statement.getStart();
  const name = new Names(declaration).fresh('result');
  const added =
    body.statements.at(-1) === statement
      ? [insertAt(start, 'return ')]
      : [insertAt(start, `const ${name} = `), appendStatement(body, `return ${name}`)];
  return { ...suggestion([...edits, ...added]), suitsJavaScript: true };
}
