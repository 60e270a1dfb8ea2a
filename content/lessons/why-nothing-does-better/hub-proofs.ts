import { leastAhead, leastValues } from '#core/entries/bends';
import { aheadIn, worstFrom, type Drawing, type Heading } from '#core/entries/drawings';
import { counted, indexed, italic, pathMarks, RANKS, say, sketch, type Scene } from '#core/entries/scenes';
import type { Meaning, ProofFrame } from '#core/entries/stories';
import type { Tree, Vertex } from '#core/entries/trees';
import { A, B, C, EAST, HUB_FRAME, hubDrawing, hubTree, NORTH, P, SOUTH, V, WEST } from './hub';

interface Ranked {
  readonly drawing: Drawing;
  /** f_1, f_2 and so on. */
  readonly f: readonly number[];
  readonly symbols: Readonly<Record<string, Meaning>>;
  draw(summary: string, path?: readonly Vertex[]): Scene;
}

/** A drawing of the hub with f_1, f_2, … written on these branches. */
function ranked(
  tree: Tree,
  sides: readonly Heading[],
  branches: readonly Vertex[],
  names: Record<Vertex, string>,
): Ranked {
  const drawing = hubDrawing(tree, sides);
  const f = branches.map((u) => leastAhead(tree, leastValues(tree), V, u));
  const written = branches.flatMap((u, i) => {
    const [x, y] = drawing.y[u] === 0 ? [0.58 * drawing.x[u] - 0.25, -0.36] : [-0.95, 0.55 * drawing.y[u]];
    return indexed(x, y, `f_${i + 1} = ${f[i]}`, 'witness');
  });
  const meanings = branches.map((u, i): [string, Meaning] => [
    `f_${i + 1}`,
    { means: `The ${RANKS[i]} least value: here ${f[i]}.`, lights: tree.neighbours[u].map((w) => [u, w]) },
  ]);
  return {
    drawing,
    f,
    symbols: Object.fromEntries(meanings),
    draw: (summary, path) =>
      sketch(tree, drawing, names, {
        frame: HUB_FRAME,
        summary,
        marks: [...(path ? pathMarks(drawing, path) : []), ...written],
      }),
  };
}

/** The proof that f(p, v) = max(f_1, f_2 + 1). */
export function ruleProof(): ProofFrame[] {
  const tree = hubTree(1);
  const [best, rival] = [
    [WEST, EAST, NORTH, SOUTH],
    [WEST, NORTH, EAST, SOUTH],
  ].map((sides) => ranked(tree, sides, [A, B], { [P]: 'p', [V]: 'v' }));
  const { f, symbols } = best;
  return [
    {
      scene: best.draw('A path from p enters the largest branch.', worstFrom(tree, best.drawing, P, V)),
      sentence: say`However it is drawn, the fork costs ${counted(f[0], 'bend')}.`,
      symbols,
    },
    {
      scene: rival.draw('The second branch lies straight on.'),
      sentence: say`The rival’s drawing.`,
      symbols,
      answered: {
        scene: rival.draw('A path turns into the largest branch.', worstFrom(tree, rival.drawing, P, V)),
        sentence: say`The rival’s drawing has ${aheadIn(tree, rival.drawing, P, V)} bends ahead of ${italic('p')}.`,
      },
    },
    {
      scene: best.draw('The largest branch lies straight on, and a path turns into the second.', [P, V, B]),
      sentence: say`Here max(${f[0]}, ${f[1]} + 1) = ${aheadIn(tree, best.drawing, P, V)}.`,
      symbols,
    },
  ];
}

/** The proof that every model has L(v) bends or more. */
export function boundProof(): ProofFrame[] {
  const tree = hubTree(3);
  const { drawing, f, symbols, draw } = ranked(tree, [NORTH, WEST, EAST, SOUTH], [A, B, C], { [V]: 'v' });
  const into = (u: Vertex): Vertex[] => [
    ...worstFrom(tree, drawing, V, A).toReversed(),
    ...worstFrom(tree, drawing, V, u).slice(1),
  ];
  return [
    {
      scene: draw('A path joins the two largest branches.', into(B)),
      sentence: say`This path has ${f[0]} + ${f[1]} = ${f[0] + f[1]} bends.`,
      symbols,
    },
    {
      scene: draw('Three branches of v force a bend each.'),
      sentence: say`One of the three ways to pair the branches.`,
      symbols,
      answered: {
        scene: draw('A path turns from the largest branch into the third.', into(C)),
        sentence: say`This path has ${f[0]} + ${f[2]} + 1 = ${f[0] + f[2] + 1} bends.`,
      },
    },
  ];
}
