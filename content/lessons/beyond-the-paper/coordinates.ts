import { optimalModel } from '#core/bends/linear';
import { drawInBoxes } from '#core/grid/boxes';
import { areaOf, bendsIn, boxOf, lengthOf, padBox, type Drawing } from '#core/grid/drawing';
import { packModel } from '#core/grid/pack';
import type { Mark, Tone } from '#core/scene/scene';
import { counted, listOf, namesIn, plainText, say, stress } from '#core/scene/sentence';
import type { Frame } from '#core/scene/storyline';
import { frameAround, treeScene } from '#core/scene/tree-scene';
import { randomTree, seededRandom } from '#core/tree/random';
import { isLeaf, type Tree, type Vertex } from '#core/tree/tree';
import { branch, rootAt } from '#core/tree/walk';

function outlineMark(key: string, drawing: Drawing, vertices: readonly Vertex[], tone: Tone): Mark {
  const { left, top, right, bottom } = padBox(boxOf(drawing, vertices), 0.38);
  const points = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
    [left, top],
  ].map(([x, y]) => ({ x, y }));
  return { kind: 'strand', key, points, tone, width: 0.035, dashed: true };
}

/** Each inner vertex in turn, from the leaves inward, takes the boxes of its branches. */
function boxFrames(tree: Tree): Frame[] {
  const drawing = drawInBoxes(optimalModel(tree));
  const name = namesIn(tree);
  const { order, parent } = rootAt(tree, 0);
  const inner = order.filter((v) => !isLeaf(tree, v)).reverse();
  const frames = inner.map((v, i): Frame => {
    const children = tree.neighbours[v].filter((u) => u !== parent[v]);
    const done = new Set(inner.slice(0, i + 1).flatMap((u) => branch(tree, parent[u], u)));
    const long = children.filter((u) => lengthOf(drawing, v, u) > 1);
    const lengths = listOf(long.map((u) => say`${lengthOf(drawing, v, u)} to ${name(u)}`));
    const lead = say`${name(v)} takes the ${children.length === 1 ? 'box' : 'boxes'} of ${listOf(children.map(name))}.`;
    const outcome =
      long.length > 0
        ? say`Keeping them apart needs ${stress('fresh', long.length === 1 ? 'a longer edge' : 'longer edges')}, of length ${lengths}.`
        : say`One step is far enough for ${children.length === 1 ? 'it' : 'each'}.`;
    return {
      scene: treeScene(tree, drawing, {
        marks: children.map((u) => outlineMark(String(u), drawing, branch(tree, v, u), 'focus')),
        vertex: (u) => (u === v ? { tone: 'focus', ringed: true } : { tone: done.has(u) ? 'ink' : 'faint' }),
        edge: (...ends) =>
          ends.includes(v) && ends.some((u) => long.includes(u))
            ? { tone: 'fresh' }
            : ends.every((u) => done.has(u))
              ? {}
              : { tone: 'faint', dashed: true },
        summary: plainText(lead),
      }),
      sentence: say`${stress('focus', lead)} ${outcome}`,
    };
  });
  const opening = say`Each branch at ${name(0)} has a box of its own, so no two can cross. Step on to see how, from the leaves inward.`;
  const whole = treeScene(tree, drawing, {
    marks: tree.neighbours[0].map((u) => outlineMark(String(u), drawing, branch(tree, 0, u), 'focus')),
    summary: `A dashed box surrounds each branch at ${tree.labels[0]}.`,
  });
  return [{ scene: whole, sentence: opening }, ...frames];
}

/** One model drawn in boxes and packed by outline, in one frame. */
function packingFrames(tree: Tree): Frame[] {
  const model = optimalModel(tree);
  const [boxed, packed] = [drawInBoxes(model), packModel(tree, model)];
  const [outer, inner] = [boxOf(boxed), boxOf(packed)];
  const centred = {
    x: packed.x.map((x) => x + ((outer.left + outer.right - inner.left - inner.right) >> 1)),
    y: packed.y.map((y) => y + ((outer.top + outer.bottom - inner.top - inner.bottom) >> 1)),
  };
  return [boxed, centred].map((drawing) => {
    const box = boxOf(drawing);
    const size = `${box.right - box.left + 1} by ${box.bottom - box.top + 1}, or ${areaOf(box)} grid points`;
    const isLong = (u: Vertex, v: Vertex): boolean => lengthOf(drawing, u, v) > 1;
    const long = tree.edges.filter((edge) => isLong(...edge)).length;
    const bends = counted(bendsIn(tree, drawing), 'bend');
    return {
      scene: treeScene(tree, drawing, {
        frame: frameAround(outer),
        vertex: () => ({ shape: 'dot' }),
        edge: (u, v) => (isLong(u, v) ? { tone: 'fresh' } : {}),
        marks: [outlineMark('all', drawing, [...drawing.x.keys()], 'focus')],
        summary: `The drawing takes ${size}.`,
      }),
      sentence: say`${tree.labels.length} vertices take ${stress('focus', size)}, with ${stress('fresh', long === 0 ? 'no long edge' : counted(long, 'long edge'))}. The worst path has ${bends}.`,
    };
  });
}

const SAMPLE_SIZE = 200;
const sample = Array.from({ length: 10 }, (_, seed) => randomTree(SAMPLE_SIZE, seededRandom(seed)));

function pointsPerVertex(draw: (tree: Tree) => Drawing): string {
  return (sample.reduce((sum, tree) => sum + areaOf(boxOf(draw(tree))), 0) / sample.length / SAMPLE_SIZE).toFixed(1);
}

export const BOXES = boxFrames(randomTree(14, seededRandom(34)));
export const PACKING = packingFrames(randomTree(40, seededRandom(65)));

/** Mean area over random trees. */
export const SAVING = {
  trees: sample.length,
  size: SAMPLE_SIZE,
  boxed: pointsPerVertex((tree) => drawInBoxes(optimalModel(tree))),
  packed: pointsPerVertex((tree) => packModel(tree, optimalModel(tree))),
};
