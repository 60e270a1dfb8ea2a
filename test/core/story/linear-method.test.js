import { expect, test } from 'vitest';
import { listedModel } from '#core/bends/model';
import { randomDrawing } from '#core/exercises/parts/random-drawing';
import { packModel } from '#core/grid/pack';
import { plainText } from '#core/scene/sentence';
import { linearStoryline } from '#core/story/linear-method';
import { allTrees } from '#core/tree/all-trees';
import { randomTree, seededRandom } from '#core/tree/random';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { drawingFault, drawingOf, recountBends } from '#test/support/geometry.ts';

test('from any drawing of any tree up to 10 vertices, the last step has b(T) bends and says so', () => {
  const random = seededRandom(1);
  for (let size = 1; size <= 10; size++) {
    for (const tree of allTrees(size)) {
      const best = bruteForceBends(tree.edges);
      for (const start of [randomDrawing(tree, random), randomDrawing(tree, random)]) {
        const storyline = linearStoryline(tree, start);
        const { scene, sentence } = storyline.frameAt(storyline.last);
        expect(recountBends(tree.edges, drawingOf(scene.vertices))).toBe(best);
        expect(plainText(sentence)).toMatch(new RegExp(`^${best} bends?: no drawing does better`));
      }
    }
  }
});

test('every step is a sound drawing inside one frame, with a whole sentence', () => {
  for (const size of [1, 2, 3, 14, 35, 60]) {
    const tree = randomTree(size, seededRandom(size));
    const storyline = linearStoryline(tree, packModel(tree, listedModel(tree)));
    const { frame } = storyline.frameAt(0).scene;
    for (let step = 0; step <= storyline.last; step++) {
      const { scene, sentence } = storyline.frameAt(step);
      expect(drawingFault(tree.edges, drawingOf(scene.vertices))).toBeUndefined();
      expect(scene.frame).toEqual(frame);
      expect(
        scene.vertices.every(({ x, y }) => x > frame.left && x < frame.right && y > frame.top && y < frame.bottom),
      ).toBe(true);
      expect(plainText(sentence)).not.toMatch(/undefined|NaN|∅|−1/);
    }
    expect(plainText(storyline.frameAt(storyline.last).sentence)).toContain('no drawing does better');
  }
});
