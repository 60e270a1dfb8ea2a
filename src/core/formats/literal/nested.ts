import { GraphBuilder, refuseLine } from '#core/formats/builder';
import { quote } from '#core/tree/refusal';
import { NONE, type Vertex } from '#core/tree/tree';
import { fieldOf, isFields, isName, labelOf, unwrapped, type Fields } from './values';

const CHILD_KEYS = ['children', '_children', 'kids', 'branchset', 'nodes', 'items'];

export function childrenOf(node: Fields): unknown[] | undefined {
  const listed = fieldOf(node, ...CHILD_KEYS);
  if (listed === undefined) {
    const sides = [node.left, node.right].filter(
      (side) => isFields(side) || (isName(side) && side !== -1 && side !== ''),
    );
    // Under any other key, the only list of objects can hardly be anything else.
    const lists = Object.values(node).filter(
      (value) => Array.isArray(value) && value.length > 0 && value.every(isFields),
    );
    if (sides.length > 0) return sides;
    return lists.length === 1 && labelOf(node) !== undefined ? (lists[0] as unknown[]) : undefined;
  }
  if (isFields(listed)) return Object.entries(listed).map(([name, child]) => ({ name, ...(isFields(child) && child) }));
  if (!Array.isArray(listed))
    return refuseLine(undefined, `The children of ${quote(labelOf(node) ?? 'a vertex')} are not a list.`);
  return listed.filter((child) => child !== null);
}

/** Every node is a vertex of its own, whatever its name. A stack stands in for recursion. */
function readEach<Node>(
  root: Node,
  graph: GraphBuilder,
  open: (node: Node) => [label: string, children: readonly Node[]],
): void {
  const stack: [Node, Vertex][] = [[root, NONE]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [label, children] = open(next[0]);
    const vertex = graph.addChild(next[1], label);
    for (const child of children.toReversed()) stack.push([child, vertex]);
  }
}

/** `{"name": "a", "children": […]}`, or `{"val": 1, "left": …, "right": …}`. */
export function readNestedObjects(root: unknown, graph: GraphBuilder): void {
  // In d3's data only leaves have a “value”, and it is their size. If the root has one too, it is the vertex's name.
  const valueKey = ['value', 'data'].find((key) => isFields(root) && isName(root[key])) ?? '';
  readEach(root, graph, (node) => {
    if (!isFields(node) && !isName(node)) refuseLine(undefined, 'Each child must be an object or a name.');
    const children = isFields(node) ? childrenOf(node) : [];
    const holdsObjects = (value: unknown): boolean =>
      Array.isArray(value) ? value.some(isFields) : isFields(value) && node === root;
    if (!children && Object.values(node).some(holdsObjects)) {
      if (node === root) refuseLine(undefined, 'It is not clear which key holds the children. Call it “children”.');
      graph.notes.add('Some lists of objects were ignored, because only those under “children” count as children.');
    }
    return [labelOf(unwrapped(node)) ?? labelOf(isFields(node) && node[valueKey]) ?? '', children ?? []];
  });
}

/** Whether an object holds only an edge's data, such as its weight. */
export function isEdgeData(value: unknown): boolean {
  return (
    isFields(value) &&
    Object.entries(value).every(
      ([key, entry]) => /^(weight|label|length|cost|capacity|colou?r)$/.test(key) && typeof entry !== 'object',
    )
  );
}

/** `{"a": {"b": {}, "c": ["d"]}}`: each key is a vertex, and its value holds its children. */
export function readNestedKeys(root: [string, unknown], graph: GraphBuilder): void {
  const entriesIn = (value: unknown): [string, unknown][] => {
    if (isName(value)) return [[String(value), null]];
    return isFields(value) ? Object.entries(value) : refuseLine(undefined, 'Each child must be a key or a name.');
  };
  readEach(root, graph, ([name, value]) => {
    if (typeof value === 'string' && value !== '')
      refuseLine(undefined, `It is not clear whether ${quote(value)} is a child of ${quote(name)}.`);
    if (Array.isArray(value)) return [name, value.flatMap(entriesIn)];
    return [name, isFields(value) && !isEdgeData(value) ? Object.entries(value) : []];
  });
}

/** `[a, [b, [d]], [c]]` or `(a, [(b, []), (c, [])])`: a name, and then its children. */
export function readNestedLists(root: readonly unknown[], graph: GraphBuilder): void {
  readEach(root, graph, ([name, ...rest]) => {
    const children = rest
      .flatMap((item) => (Array.isArray(item) && !isName(item[0]) ? item : [item]))
      .filter((child) => child !== null);
    if (!isName(name) || !children.every(Array.isArray))
      refuseLine(undefined, 'Each list must hold one name, and then only lists.');
    return [String(name), children.filter(({ length }) => length > 0)];
  });
}
