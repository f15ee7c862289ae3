/**
 * Visits every ancestor that is not done yet, each after its own parents, and the root last. It
 * keeps its own stack, since a hierarchy may be deeper than the call stack. In a cycle a node is
 * visited while one of its parents is still not done.
 */
function visitAncestorsFirst<Node>(
  root: Node,
  parentsOf: (node: Node) => readonly Node[],
  isDone: (node: Node) => boolean,
  visit: (node: Node) => void,
): void {
  if (isDone(root)) return;
  const entered = new Set([root]);
  const stack = [{ node: root, parents: [...parentsOf(root)] }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const parent = top.parents.pop();
    if (parent === undefined) {
      visit(top.node);
      stack.pop();
    } else if (!entered.has(parent) && !isDone(parent)) {
      entered.add(parent);
      stack.push({ node: parent, parents: [...parentsOf(parent)] });
    }
  }
}

/** A value for each node that depends on its parents' values, computed once. */
export function fold<Node, Value>(
  root: Node,
  cache: Map<Node, Value>,
  parentsOf: (node: Node) => readonly Node[],
  compute: (node: Node) => Value,
): Value | undefined {
  visitAncestorsFirst(
    root,
    parentsOf,
    (node) => cache.has(node),
    (node) => cache.set(node, compute(node)),
  );
  return cache.get(root);
}
