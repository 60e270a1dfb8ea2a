import { pathAhead, rankNeighbours, valuesOf } from '#core/entries/bends';
import { modelOfDrawing } from '#core/entries/drawings';
import { indexed, RANKS, sketch, type Mark, type Scene, type Tone, type TreeLook } from '#core/entries/scenes';
import type { Meaning } from '#core/entries/stories';
import { branch, NONE, type DrawnTree, type Edge, type Vertex } from '#core/entries/trees';

/** The first so many u^i(p, v) and b^i(p, v): written on the picture, and as symbols to point at. */
export function ranksOf(
  { tree, drawing }: DrawnTree,
  [p, v]: Edge,
  count: number,
): { marks: Mark[]; symbols: Record<string, Meaning>; b: number[] } {
  const model = modelOfDrawing(tree, drawing);
  const values = valuesOf(model);
  const ranked = rankNeighbours(model, values, v, p)
    .slice(0, count)
    .filter(({ neighbour }) => neighbour !== NONE);
  const marks = ranked.flatMap(({ neighbour: u, value }, i) => {
    const x = (drawing.x[v] + drawing.x[u]) / 2;
    const y = (drawing.y[v] + drawing.y[u]) / 2;
    const [left, top] = drawing.y[u] === drawing.y[v] ? [x - 0.2, y - 0.3] : [x - 0.95, y];
    const right = drawing.x[u] + 0.36;
    const below = drawing.y[u] + (drawing.y[u] < drawing.y[v] ? -0.3 : 0.34);
    return [...indexed(right, below, `u^${i + 1}`, 'ink'), ...indexed(left, top, `b^${i + 1} = ${value}`, 'focus')];
  });
  const meanings = ranked.flatMap(({ neighbour, value }, i): [string, Meaning][] => [
    [`u^${i + 1}`, { means: `The neighbour beyond v with the ${RANKS[i]} value.`, lights: [[neighbour]] }],
    [`(v,u^${i + 1})`, { means: `The pair into the ${RANKS[i]} branch.`, lights: [[v, neighbour]] }],
    [
      `b^${i + 1}`,
      { means: `The ${RANKS[i]} value beyond v: here ${value}.`, lights: [pathAhead(model, values, v, neighbour)] },
    ],
  ]);
  const whole = branch(tree, p, v).flatMap((u) =>
    tree.neighbours[u].filter((w) => u < w || w === p).map((w) => [u, w]),
  );
  const symbols = {
    ...Object.fromEntries(meanings),
    '(p,v)': { means: 'The pair from p towards v.', lights: [[p, v]] },
    'T(p,v)': { means: 'p, and all that it reaches through v.', lights: whole },
  };
  return { marks, symbols, b: ranked.map(({ value }) => value) };
}

/** A proof's picture with p and v named, T(p, v) in ink, and the rest faint and dashed. */
export function pairSketch(
  { tree, drawing }: DrawnTree,
  [p, v]: Edge,
  look: TreeLook,
  names: Record<Vertex, string> = {},
): Scene {
  const seen = new Set([p, ...branch(tree, p, v)]);
  return sketch(
    tree,
    drawing,
    { [p]: 'p', [v]: 'v', ...names },
    {
      ...look,
      vertex: (u) => (seen.has(u) ? {} : { tone: 'faint' }),
      edge: (a, b) => (seen.has(a) && seen.has(b) ? {} : { tone: 'faint', dashed: true }),
    },
  );
}

/** The value from one vertex towards another, beside an arrowhead that points the same way. */
export function arrowValue(vertex: Vertex, toward: Vertex, value: number, tone: Tone): Mark {
  return { kind: 'value', vertex, toward, text: String(value), tone, arrow: true };
}
