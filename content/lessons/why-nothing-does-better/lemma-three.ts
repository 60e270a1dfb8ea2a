import { rankNeighbours, valuesOf } from '#core/bends/ahead';
import { M1, PAPER_TREE as tree } from '#core/examples/paper';
import { aheadIn, boxOf, joinBoxes, modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { swingIntoLine } from '#core/grid/rearrange';
import { valueMarks } from '#core/scene/marks';
import type { Mark, Scene } from '#core/scene/scene';
import { say, stress } from '#core/scene/sentence';
import type { ListedFrame } from '#core/scene/storyline';
import { frameAround } from '#core/scene/tree-scene';
import { vertexNamed, type Vertex } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';
import { name, pairScene, written } from './pair-scene';

const [g, c, d, b, h] = [...'gcdbh'].map((label) => vertexNamed(tree, label));
const after = swingIntoLine(tree, M1, d, c, h);
const frame = frameAround(joinBoxes([boxOf(M1), boxOf(after)]), 7.3);

/** The values at `focus`, with the branches that start at `critical` marked as done. */
function draw(drawing: Drawing, focus: Vertex, critical: readonly Vertex[]): Scene {
  const model = modelOfDrawing(tree, drawing);
  const { parent } = rootAt(tree, g);
  const done = critical.flatMap((v) => rootAt(tree, v, parent[v]).order);
  return pairScene(drawing, [g, c], {
    frame,
    summary: `The values at ${tree.labels[focus]} are shown.`,
    marks: [
      ...done.map((v): Mark => ({ kind: 'highlight', path: [parent[v], v], tone: 'witness' })),
      ...valueMarks(focus, rankNeighbours(model, valuesOf(model), focus)),
    ],
    vertex: (v) => (v === focus ? { tone: 'focus', ringed: true } : {}),
  });
}

/** The induction of Lemma 3, on the call Balance(g, c) in M1. */
export function lemmaThree(): ListedFrame[] {
  return [
    {
      scene: draw(M1, c, []),
      sentence: say`We call Balance${written([g, c])}. At ${name(c)}, the value back towards the caller is ${aheadIn(tree, M1, c, g)}, and no other is larger.`,
    },
    {
      scene: draw(M1, d, []),
      sentence: say`The same is true one step down. Looking back from ${name(d)} we see all that lies beyond ${name(g)}, so the caller’s side is again a largest.`,
    },
    {
      scene: draw(M1, d, [h]),
      sentence: say`And so on to the leaves, whose pairs are critical. Now the calls return. At ${name(h)} the caller faces a largest branch, so ${stress('witness', say`${written([d, h])} is critical`)}.`,
    },
    {
      key: true,
      scene: draw(after, d, [d]),
      sentence: say`The balance step at ${name(d)} lines the caller up with the largest branch. No bend is wasted, so ${stress('witness', say`${written([c, d])} is critical`)}.`,
    },
    {
      scene: draw(after, c, [d, b]),
      sentence: say`${written([c, b])} is critical in the same way. Critical values are as low as they can be, so the caller’s side is still a largest at ${name(c)}.`,
    },
    {
      scene: draw(after, c, [c]),
      sentence: say`${name(c)} is balanced too, so ${stress('witness', say`${written([g, c])} is critical`)}. The bends ahead of it fell from ${aheadIn(tree, M1, g, c)} to ${aheadIn(tree, after, g, c)}, and can fall no further.`,
    },
  ];
}
