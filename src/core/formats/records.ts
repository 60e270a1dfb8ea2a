import { quote } from '#core/tree/refusal';
import { refuseLine, type GraphBuilder } from './builder';
import type { Columns } from './columns';
import { isNothing, isNumeric } from './names';

export interface Cells {
  readonly line?: number;
  readonly cells: readonly string[];
}

function readEnds(records: readonly Cells[], source: number, target: number, graph: GraphBuilder): void {
  for (const { line, cells } of records) {
    const ends = [cells[source], cells[target]].filter(Boolean).map((name) => graph.named(name));
    if (ends.length === 2) graph.join(ends[0], ends[1], line);
    else if (ends.length === 0) refuseLine(line, 'this row has neither a source nor a target.');
    else graph.notes.add('A row with only one end was read as a vertex, with no edge.');
  }
}

function readParents(
  records: readonly Cells[],
  { ids, parent, label }: Columns & { kind: 'parents' },
  graph: GraphBuilder,
): void {
  // With both an id and a name, the parents show which of the two they refer to.
  const matches = ids.map((column) => {
    const keys = new Set(records.map(({ cells }) => cells[column]));
    return records.filter(({ cells }) => cells[parent] && keys.has(cells[parent])).length;
  });
  const id = ids[matches.indexOf(Math.max(...matches))];
  const vertices = records.map(({ line, cells }) => {
    if (!cells[id]) refuseLine(line, `the row with parent ${quote(cells[parent] ?? '')} has no id.`);
    const vertex = graph.named(cells[id]);
    graph.labels[vertex] = cells[label] || cells[id];
    return vertex;
  });
  const hasBlankRoot = records.some(
    ({ cells }) => isNothing(cells[parent] ?? '') && graph.find(cells[parent] ?? '') === undefined,
  );
  const zeros = records.filter(({ cells }) => cells[parent] === '0').length;
  records.forEach(({ line, cells }, row) => {
    const name = cells[parent] ?? '';
    // A column with a gap in it often comes back from a spreadsheet as 1.0, 2.0 and so on.
    const known =
      graph.find(name) ?? (isNumeric(name) && /[.e]/i.test(name) ? graph.find(String(Number(name))) : undefined);
    if (known === undefined && isNothing(name)) return;
    if (
      !hasBlankRoot &&
      (known === vertices[row] || (known === undefined && (name === '-1' || (name === '0' && zeros === 1))))
    ) {
      graph.notes.add(
        `${quote(cells[id])} has the parent ${quote(name)}, which was taken to mean that it is the root.`,
      );
      return;
    }
    if (known === undefined) graph.notes.add('A parent that has no row of its own was added as a vertex.');
    graph.join(known ?? graph.named(name), vertices[row], line);
  });
}

/** A binary tree as rows of a node and its two children. */
function readSides(records: readonly Cells[], { id, sides }: Columns & { kind: 'sides' }, graph: GraphBuilder): void {
  const ids = new Set(records.map(({ cells }) => cells[id]));
  const children = records.flatMap(({ cells }) => sides.map((side) => cells[side] ?? ''));
  // A real child is named once. So a 0 that is named again, like -1 or a dash, means that there is none.
  const zeroIsNone = children.indexOf('0') !== children.lastIndexOf('0');
  const isNone = (name: string): boolean =>
    name === '0' ? zeroIsNone : !ids.has(name) && (isNothing(name) || /^(-1(\.0)?|\.)$/.test(name));
  for (const { line, cells } of records) {
    const vertex = graph.named(cells[id] || refuseLine(line, 'this row names no node.'));
    for (const child of sides.map((side) => cells[side] ?? '').filter((name) => !isNone(name)))
      graph.join(vertex, graph.named(ids.has(child) ? child : child.replace(/^(\d+)\.0$/, '$1')), line);
  }
}

/** Reads rows of source and target, of id and parent, or of node, left and right. */
export function readRecords(records: readonly Cells[], columns: Columns, graph: GraphBuilder): void {
  if (columns.kind === 'ends') readEnds(records, columns.source, columns.target, graph);
  else if (columns.kind === 'sides') readSides(records, columns, graph);
  else readParents(records, columns, graph);
}
