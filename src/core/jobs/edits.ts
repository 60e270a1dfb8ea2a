import { opposite } from '#core/bends/model';
import type { Placement } from '#core/bends/trace';
import { hasDistinctLabels, writeDot, writeEdgeList } from '#core/formats/write';
import { headingOf, type Heading } from '#core/grid/drawing';
import { drawingAt, type Run } from '#core/grid/run';
import type { Recipe } from '#core/links/recipe';
import { checkReplayable } from '#core/tree/limits';
import { letterLabel, makeTree, NONE, type Edge, type Vertex } from '#core/tree/tree';
import { branch } from '#core/tree/walk';
import type { Prepared } from './setup';

/** One addition, with all that makes it happen the same way again. */
interface Entry {
  readonly vertex: Vertex;
  readonly parent: Vertex;
  readonly label: string;
  readonly placement: Placement;
  readonly heading?: Heading;
}

export type Editable = Prepared & { readonly run: Run };

/** An edited tree as a new recipe. */
export interface Edited {
  readonly recipe: Recipe;
  /** The number that the edited vertex has in it. */
  readonly vertex: Vertex;
  /** The new number of each vertex that is still there. */
  readonly renumbered: ReadonlyMap<Vertex, Vertex>;
}

function entriesOf({ run: { tree, trace }, headings }: Editable): Entry[] {
  const added = trace.steps.filter((step) => step.kind === 'add');
  return trace.additions.map(({ vertex, parent }, i) => ({
    vertex,
    parent,
    label: tree.labels[vertex],
    placement: added[i - 1]?.facing === NONE ? 'turn' : 'straight',
    heading: headings?.[i - 1],
  }));
}

/** The tree is written out in its order of additions, so the text alone fixes the start and the order. */
function edited(from: Editable, entries: readonly Entry[], vertex: Vertex): Edited {
  const place = new Map(entries.map((entry, i) => [entry.vertex, i]));
  const later = entries.slice(1);
  const tree = makeTree(
    entries.map(({ label }) => label),
    later.map(({ parent }, i): Edge => [place.get(parent) ?? 0, i + 1]),
  );
  const source = hasDistinctLabels(tree)
    ? ({ text: writeEdgeList(tree), format: 'edges' } as const)
    : ({ text: writeDot(tree), format: 'dot' } as const);
  const choices = {
    slots: later.map(({ placement }) => placement),
    ...(from.choices.ties === 'careless' && { ties: from.choices.ties }),
  };
  return {
    recipe: { source: { kind: 'text', ...source }, choices, headings: later.map(({ heading }) => heading) },
    vertex: place.get(vertex) ?? NONE,
    renumbered: place,
  };
}

/** Adds a leaf to the finished drawing. The run so far stays as it was, and gains one iteration. */
export function addLeaf(from: Editable, parent: Vertex, heading: Heading): Edited {
  const { tree, trace, layout } = from.run;
  const vertex = tree.labels.length;
  checkReplayable(vertex + 1);
  const drawing = drawingAt(layout, trace.steps.length);
  const goesStraight = tree.neighbours[parent].some((u) => headingOf(drawing, parent, u) === opposite(heading));
  const taken = new Set(tree.labels);
  let index = 0;
  while (taken.has(letterLabel(index))) index++;
  return edited(
    from,
    [
      ...entriesOf(from),
      { vertex, parent, label: letterLabel(index), placement: goesStraight ? 'straight' : 'turn', heading },
    ],
    vertex,
  );
}

/** What goes when v is removed: all that hangs on it. The start leaves its first branch behind, which starts instead. */
export function removedWith({ run: { tree, trace } }: Editable, v: Vertex): readonly Vertex[] {
  const { parent } = trace.additions.find(({ vertex }) => vertex === v) ?? trace.additions[0];
  return branch(tree, parent === NONE ? trace.additions[1].vertex : parent, v);
}

export function remove(from: Editable, v: Vertex): Edited {
  const gone = new Set(removedWith(from, v));
  return edited(
    from,
    entriesOf(from).filter(({ vertex }) => !gone.has(vertex)),
    v,
  );
}

export function rename(from: Editable, v: Vertex, label: string): Edited {
  return edited(
    from,
    entriesOf(from).map((entry) => (entry.vertex === v ? { ...entry, label } : entry)),
    v,
  );
}

/** Trades v's turn with the one before or after it; undefined where a vertex would come before its parent. */
export function reorder(from: Editable, v: Vertex, by: -1 | 1): (() => Edited) | undefined {
  const { additions } = from.run.trace;
  const first = additions.findIndex(({ vertex }) => vertex === v) + Math.min(by, 0);
  if (first < 1 || first + 1 >= additions.length || additions[first + 1].parent === additions[first].vertex)
    return undefined;
  return () => {
    const entries = entriesOf(from);
    return edited(from, entries.toSpliced(first, 2, entries[first + 1], entries[first]), v);
  };
}
