import { expect, test } from 'vitest';
import { certify } from '#core/bends/linear';
import { M1, PAPER_TREE } from '#core/examples/paper';
import { randomDrawing } from '#core/exercises/parts/random-drawing';
import { modelOfDrawing } from '#core/grid/drawing';
import { packModel, packOptimal } from '#core/grid/pack';
import { nextPairing } from '#core/grid/rearrange';
import { drawingAt, makeRun } from '#core/grid/run';
import { tidyDrawing } from '#core/grid/tidy';
import { allTrees } from '#core/tree/all-trees';
import { fullBinaryTree, pathTree } from '#core/tree/families';
import { randomTree, seededRandom } from '#core/tree/random';
import { treeFromParents } from '#core/tree/tree';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { areaPerVertex, drawingFault, mean, meanEdgeLength, recountBends, turnsAt } from '#test/support/geometry.ts';

const corners = (tree, drawing) =>
  tree.neighbours.map((around, v) => around.flatMap((a) => around.map((c) => turnsAt(drawing, a, v, c))));

test('every tree up to 10 vertices is packed properly with the fewest bends', () => {
  for (let size = 1; size <= 10; size++) {
    for (const tree of allTrees(size)) {
      const drawing = packOptimal(tree);
      expect([drawingFault(tree.edges, drawing), recountBends(tree.edges, drawing)]).toEqual([
        undefined,
        bruteForceBends(tree.edges),
      ]);
    }
  }
});

test('packing a given model keeps every one of its corners', () => {
  for (let seed = 1; seed <= 60; seed++) {
    const random = seededRandom(seed);
    const tree = randomTree(2 + seed, random);
    const tangled = randomDrawing(tree, random);
    const packed = packModel(tree, modelOfDrawing(tree, tangled));
    expect([drawingFault(tree.edges, tangled), drawingFault(tree.edges, packed)]).toEqual([undefined, undefined]);
    expect(corners(tree, packed)).toEqual(corners(tree, tangled));
  }
});

test.each([
  [15, 60, 2.4, 1.05],
  [50, 30, 2.4, 1.1],
  [200, 10, 3.0, 1.2],
  [1000, 3, 4.0, 1.3],
])('trees of %i vertices are drawn tightly', (size, count, area, edgeLength) => {
  const trees = Array.from({ length: count }, (_, seed) => randomTree(size, seededRandom(seed)));
  const drawings = trees.map((tree) => packOptimal(tree));
  trees.forEach((tree, i) =>
    expect([drawingFault(tree.edges, drawings[i]), recountBends(tree.edges, drawings[i])]).toEqual([
      undefined,
      certify(tree).bends,
    ]),
  );
  expect(mean(drawings.map(areaPerVertex))).toBeLessThanOrEqual(area);
  expect(mean(trees.map(({ edges }, i) => meanEdgeLength(edges, drawings[i])))).toBeLessThanOrEqual(edgeLength);
  if (size > 200) return;
  const replayed = trees
    .map((tree) => makeRun({ tree }))
    .map(({ trace, layout }) => drawingAt(layout, trace.steps.length));
  expect(mean(replayed.map(areaPerVertex))).toBeLessThanOrEqual(2 * area);
});

test.each([
  ['a long path', pathTree(5000)],
  ['a long-legged spider', treeFromParents(Array.from({ length: 1600 }, (_, i) => Math.max(0, i - 3)))],
  ['a comb with long teeth', treeFromParents(Array.from({ length: 3000 }, (_, i) => (i < 20 ? i : i - 19)))],
  ['a full binary tree', fullBinaryTree(11)],
])('%s, too large for true outlines, is still drawn properly', (_, tree) => {
  expect(drawingFault(tree.edges, packOptimal(tree))).toBeUndefined();
});

test('tidying keeps the bends of a run, a careless one too, and never takes more room', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const run = makeRun({
      tree: randomTree(30, seededRandom(seed)),
      choices: { ties: seed % 2 ? 'careless' : 'careful' },
    });
    const last = drawingAt(run.layout, run.trace.steps.length);
    const tidy = tidyDrawing(run);
    expect([drawingFault(run.tree.edges, tidy), recountBends(run.tree.edges, tidy)]).toEqual([
      undefined,
      recountBends(run.tree.edges, last),
    ]);
    expect(areaPerVertex(tidy)).toBeLessThanOrEqual(areaPerVertex(last));
  }
});

test('turning a vertex again and again visits each of its pairings, and changes no other', () => {
  PAPER_TREE.neighbours.forEach((around, v) => {
    const seen = new Set();
    let drawing = M1;
    for (let turn = 0; turn < 3; turn++) {
      drawing = nextPairing(PAPER_TREE, drawing, v);
      expect(drawingFault(PAPER_TREE.edges, drawing)).toBeUndefined();
      expect(corners(PAPER_TREE, drawing).with(v, [])).toEqual(corners(PAPER_TREE, M1).with(v, []));
      seen.add(String(corners(PAPER_TREE, drawing)[v]));
    }
    expect(seen.size).toBe(around.length);
  });
});
