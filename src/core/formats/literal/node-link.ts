import { refuseLine, type GraphBuilder } from '#core/formats/builder';
import { quote } from '#core/tree/refusal';
import type { Vertex } from '#core/tree/tree';
import { fieldOf, isFields, isName, labelOf, nameIn, unwrapped } from './values';

function idOf(node: unknown): string | number | undefined {
  const id = isFields(node) ? fieldOf(node, 'id', 'key', 'name', 'label') : node;
  return isName(id) ? id : nameIn(id);
}

function endsOf(item: unknown, index: number): (string | number)[] {
  const link = unwrapped(item);
  const listedEnds = Array.isArray(link) ? [link[0], link[1]] : [undefined];
  const ends = isFields(link)
    ? [fieldOf(link, 'source', 'from', 'src', 'u'), fieldOf(link, 'target', 'to', 'dst', 'v')]
    : listedEnds;
  return ends.map((end) => idOf(end) ?? refuseLine(undefined, `Link ${index + 1} lacks a source or a target.`));
}

/** Links may name their ends by id, by label or by place in the list of nodes. Without nodes, the names are the nodes. */
export function readNodeLink(
  listed: readonly unknown[] | undefined,
  links: readonly unknown[],
  graph: GraphBuilder,
): void {
  const pairs = links.map(endsOf);
  if (!listed) {
    for (const [u, v] of pairs) graph.join(graph.named(String(u).trim()), graph.named(String(v).trim()));
    return;
  }
  const nodes = listed.map(unwrapped);
  nodes.forEach((node, index) => graph.add(labelOf(node) ?? nameIn(idOf(node)) ?? String(index)));
  const ends = pairs.flat();
  const keyOf = (name: unknown): string => String(name).trim().normalize();
  const lookUp = (nameOf: (node: unknown) => unknown): Map<string, Vertex> =>
    new Map(nodes.map((node, index) => [keyOf(nameOf(node)), index]));
  const hasIds = nodes.every((node) => !isFields(node) || fieldOf(node, 'id', 'key') !== undefined);
  const byName = [lookUp(idOf), lookUp(labelOf)].find((names) => ends.every((end) => names.has(keyOf(end))));
  const arePlaces = ends.every((end) => Number.isInteger(end) && Number(end) >= 0 && Number(end) < nodes.length);
  const names = arePlaces && !(hasIds && byName) ? undefined : (byName ?? lookUp(idOf));

  if (names && names.size < nodes.length) {
    const repeated = nodes.find((node, index) => names.get(keyOf(idOf(node))) !== index);
    refuseLine(
      undefined,
      `Two nodes are called ${quote(String(idOf(repeated) ?? ''))}, so a link cannot say which it means.`,
    );
  }
  if (arePlaces && byName && ends.some((end) => byName.get(keyOf(end)) !== end)) {
    graph.notes.add(
      `The numbers in the links could be ids or places in the list of nodes; they were taken as ${names ? 'ids' : 'places'}.`,
    );
  }
  for (const pair of pairs) {
    const [u, v] = pair.map((end) =>
      names
        ? (names.get(keyOf(end)) ??
          refuseLine(undefined, `A link ends at ${quote(String(end))}, which is not among the nodes.`))
        : Number(end),
    );
    graph.join(u, v);
  }
}
