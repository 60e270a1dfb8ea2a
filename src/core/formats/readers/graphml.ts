import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { refuseLine, type GraphBuilder } from '#core/formats/builder';
import { quote } from '#core/tree/refusal';

function childrenOf(element: XmlElement, name?: string): XmlElement[] {
  return element.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && (!name || child.name.replace(/^.*:/, '') === name),
  );
}

function rootOf(text: string): XmlElement | null {
  const start = text.search(/\S|$/);
  try {
    return parseXml(text.slice(start), { ignoreUndefinedEntities: true }).root;
  } catch (error) {
    if (!(error instanceof XmlError))
      return refuseLine(undefined, 'The XML is nested too deeply to be a GraphML file.');
    return refuseLine(
      error.line + text.slice(0, start).split('\n').length - 1,
      `the XML is broken (${error.message.replace(/ \(line [^]*/, '')}).`,
    );
  }
}

/** yEd keeps the label deep inside a node's data; other programs declare a key for it. */
function labelOf(node: XmlElement, labelKeys: readonly string[]): string | undefined {
  const data = childrenOf(node, 'data');
  const declared = labelKeys.flatMap((key) => data.filter(({ attributes }) => attributes.key === key));
  const drawn = data.flatMap((item) => childrenOf(item)).flatMap((shape) => childrenOf(shape, 'NodeLabel'));
  return [...declared, ...drawn].map(({ text }) => text.trim()).find(Boolean);
}

export function read(text: string, graph: GraphBuilder): void {
  if (/^\s*</.test(text)) graph.claim = 'certain';
  const root = rootOf(text);
  const graphs = root && /(^|:)graphml$/.test(root.name) ? childrenOf(root, 'graph') : [];
  if (!root || graphs.length === 0) return refuseLine(undefined, 'This XML has no <graph> inside a <graphml> element.');
  const keys = childrenOf(root, 'key').map(({ attributes }) => attributes);
  const labelKeys = ['label', 'name'].flatMap((wanted) =>
    keys.filter((key) => key.for !== 'edge' && key['attr.name']?.toLowerCase() === wanted).map(({ id }) => id),
  );

  // A node that holds a graph is a group: a box round other nodes, and a vertex only if an edge ends on it.
  const parts = [graphs[0]];
  for (const part of parts) for (const node of childrenOf(part, 'node')) parts.push(...childrenOf(node, 'graph'));
  const edges = parts
    .flatMap((part) => childrenOf(part, 'edge'))
    .map(({ attributes }) => [attributes.source, attributes.target]);
  const ends = new Set(edges.flat());
  if (parts.some((part) => childrenOf(part, 'hyperedge').length > 0))
    refuseLine(undefined, 'The graph has a hyperedge, and a tree has only plain edges.');

  for (const node of parts.flatMap((part) => childrenOf(part, 'node'))) {
    const id = node.attributes.id ?? refuseLine(undefined, 'A <node> has no id.');
    if (graph.find(id) !== undefined) refuseLine(undefined, `Two nodes have the id ${quote(id)}.`);
    if (childrenOf(node, 'graph').length > 0 && !ends.has(id))
      graph.notes.add('Groups were opened, and only the nodes inside them kept.');
    else graph.labels[graph.named(id)] = labelOf(node, [...labelKeys, 'label']) ?? id;
  }
  for (const pair of edges) {
    const [u, v] = pair.map(
      (id = '') =>
        graph.find(id) ?? refuseLine(undefined, `An edge ends at ${quote(id)}, which is not the id of a node.`),
    );
    graph.join(u, v);
  }
  graph.noteSeveral(graphs.length);
}
