import * as ts from 'typescript';

/** Source on one line and without comments, to be written elsewhere. */
export function copyOf(node: ts.Node, rewrite: (node: ts.Node) => string | undefined): string {
  const rewritten = rewrite(node);
  if (rewritten !== undefined) return rewritten;
  const children = node
    .getChildren()
    .filter((child) => !ts.isJSDoc(child) && child.end > child.pos);
  if (children.length === 0) return node.getText();
  const text = children
    .map((child, index) => {
      const previous = children[index - 1];
      return (previous && child.getStart() > previous.end ? ' ' : '') + copyOf(child, rewrite);
    })
    .join('');
  const needsSeparator =
    ts.isTypeElement(node) &&
    ts.isTypeLiteralNode(node.parent) &&
    node.parent.members.at(-1) !== node;
  if (needsSeparator && !/[;,]$/.test(text)) return `${text};`;
  // On one line, the last member has no separator: `{ a: 1; b: 2 }`.
  if (ts.isTypeLiteralNode(node) && node.getText().includes('\n'))
    return text.replace(/[;,] \}$/, ' }');
  return ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)
    ? text.replace(/^[|&] ?/, '')
    : text;
}
