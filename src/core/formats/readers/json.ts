import { lineAt, refuseLine, type GraphBuilder } from '#core/formats/builder';
import { columnsOf } from '#core/formats/columns';
import { readRecords } from '#core/formats/records';
import { quote } from '#core/tree/refusal';
import { NONE, type Vertex } from '#core/tree/tree';
import { fieldOf, isFields, isName, labelOf, unwrapped, type Fields } from './json-values';
import { readNodeLink } from './node-link';

const CHILD_KEYS = ['children', '_children', 'kids', 'branchset', 'nodes', 'items'];

// What real files add to JSON: comment lines, Python's NaN and Infinity, and the no-break spaces of a pasted text.
const OUTSIDE_STRINGS = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(?:\/\/|#).*|NaN|-?Infinity|\u00a0/g;

function parse(text: string): unknown {
  try {
    return JSON.parse(
      text.replace(OUTSIDE_STRINGS, (found) =>
        (/^[NI-]/.test(found) ? '0' : found.startsWith('"') ? found : ' ').padEnd(found.length),
      ),
    );
  } catch (error) {
    const { message } = error as Error;
    const [, offset, line] = /position (\d+)|line (\d+)/.exec(message) ?? [];
    const where = offset
      ? lineAt(text, Number(offset))
      : Number(line) || (/end of/.test(message) ? lineAt(text, text.trimEnd().length) : undefined);
    return refuseLine(where, `${where ? 'the' : 'The'} JSON is broken (${message.replace(/\s+/g, ' ')}).`);
  }
}

function childrenOf(node: Fields): unknown[] | undefined {
  const listed = fieldOf(node, ...CHILD_KEYS);
  const sides = [node.left, node.right].filter(isFields);
  if (listed === undefined) return sides.length > 0 ? sides : undefined;
  if (!Array.isArray(listed))
    return refuseLine(undefined, `The children of ${quote(labelOf(node) ?? 'a vertex')} are not a list.`);
  return listed.filter((child) => child !== null);
}

/** Every object is a vertex of its own, whatever its name. A stack stands in for recursion. */
function readNested(root: unknown, graph: GraphBuilder): void {
  const open: [unknown, Vertex][] = [[root, NONE]];
  for (let next = open.pop(); next; next = open.pop()) {
    const [node, parent] = next;
    if (Array.isArray(node))
      refuseLine(undefined, 'A list stands where a child should be. Each child must be an object or a name.');
    const vertex = graph.add(labelOf(unwrapped(node)) ?? '');
    if (parent !== NONE) graph.join(parent, vertex);
    const children = isFields(node) ? childrenOf(node) : [];
    if (!children && Object.values(node as Fields).some((value) => Array.isArray(value) && value.some(isFields))) {
      graph.notes.add('Some lists of objects were ignored, because only those under “children” count as children.');
    }
    for (const child of children?.toReversed() ?? []) open.push([child, vertex]);
  }
}

function readList(list: readonly unknown[], graph: GraphBuilder): void {
  const items = list.map(unwrapped);
  if (items.every(Array.isArray)) {
    if (items.some(({ length }) => length < 2 || length > 3))
      refuseLine(undefined, 'A list of lists must hold edges, each as [source, target].');
    if (items.some(({ length }) => length === 3))
      graph.notes.add('The third entry of an edge was taken as its weight, and ignored.');
    return readNodeLink(undefined, items, graph);
  }
  if (!items.every(isFields)) return refuseLine(undefined, 'This list holds neither edges nor objects.');
  const keys = [...new Set(items.slice(0, 1000).concat(items.slice(-1)).flatMap(Object.keys))];
  const columns = columnsOf(keys);
  if (columns?.kind === 'ends') {
    const isLink = (item: Fields): boolean => keys[columns.source] in item || keys[columns.target] in item;
    const nodes = items.filter((item) => !isLink(item));
    return readNodeLink(
      nodes.length > 0 ? nodes : undefined,
      items.filter(isLink).map((link) => [link[keys[columns.source]], link[keys[columns.target]]]),
      graph,
    );
  }
  if (columns && !childrenOf(items[0])?.some(isFields)) {
    return readRecords(
      items.map((item) => ({ cells: keys.map((key) => (isName(item[key]) ? String(item[key]).trim() : '')) })),
      columns,
      graph,
    );
  }
  if (items.length > 1 && !items.some(childrenOf) && !items.some((item) => fieldOf(item, 'links', 'edges')))
    refuseLine(undefined, 'These objects have no source and target, no parent and no children.');
  readValue(items[0], graph);
  graph.noteSeveral(items.length);
}

function readValue(value: unknown, graph: GraphBuilder, depth = 0): void {
  if (Array.isArray(value)) return readList(value, graph);
  if (!isFields(value)) return refuseLine(undefined, 'This JSON is a single value, not a tree.');
  const [nodes, links] = [fieldOf(value, 'nodes', 'vertices'), fieldOf(value, 'links', 'edges')];
  if (Array.isArray(links)) {
    const keyed = isFields(nodes)
      ? Object.entries(nodes).map(([id, node]) => ({ ...(isFields(node) && node), id }))
      : undefined;
    return readNodeLink(Array.isArray(nodes) ? nodes : keyed, links, graph);
  }
  const isFlat =
    Array.isArray(nodes) && labelOf(value) === undefined && !nodes.some((node) => isFields(node) && childrenOf(node));
  if (isFlat && nodes.some((node) => isFields(node) && columnsOf(Object.keys(node)))) return readList(nodes, graph);
  if (isFlat && nodes.length !== 1) refuseLine(undefined, 'There are “nodes” here, but no list of “links” or “edges”.');
  if (childrenOf(value)) return readNested(isFlat ? nodes[0] : value, graph);

  const entries = Object.entries(value);
  const inner = fieldOf(value, 'graph', 'graphs', 'elements', 'tree', 'root', 'data');
  const isAdjacency =
    entries.length > 0 && entries.every(([, around]) => Array.isArray(around) && around.every(isName));
  if (isAdjacency) {
    for (const [name, around] of entries) {
      const vertex = graph.named(name);
      for (const other of around as (string | number)[]) graph.join(vertex, graph.named(String(other)));
    }
  } else if (typeof inner === 'object' && depth < 3) readValue(inner, graph, depth + 1);
  else if (labelOf(value) !== undefined) readNested(value, graph);
  else refuseLine(undefined, 'This JSON has neither “nodes” with “links”, nor “children”.');
}

export function read(text: string, graph: GraphBuilder): void {
  readValue(parse(text), graph);
}
