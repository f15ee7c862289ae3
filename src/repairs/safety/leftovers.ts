// What an edit may leave behind for the compiler to report.
import * as ts from 'typescript';
import { contains } from '../../syntax/nodes.js';
import { occurrencesIn, referencesIn } from '../../syntax/references.js';

/** The names that nothing uses once some nodes are gone and a text is written. */
export function orphansOf(dropped: readonly ts.Node[], written: string): ts.Identifier[] {
  const kept = written.split(/[^\p{ID_Continue}$]+/u);
  return dropped.flatMap(referencesIn).filter(
    (name) =>
      !kept.includes(name.text) &&
      occurrencesIn(name.getSourceFile())
        .get(name.text)
        ?.references.every((use) => dropped.some((node) => contains(node, use))),
  );
}

/** As `orphansOf`, allowing for other fixes that drop their annotations and casts in the same pass. */
export function mayOrphan(dropped: readonly ts.Node[]): boolean {
  const mayGo = (use: ts.Node): boolean =>
    ts.findAncestor(use, (node) => ts.isParameter(node) || ts.isAssertionExpression(node)) !==
    undefined;
  return dropped
    .flatMap(referencesIn)
    .some((name) => occurrencesIn(name.getSourceFile()).get(name.text)?.references.every(mayGo));
}
