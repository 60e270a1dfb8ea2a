import { expect, test } from 'vitest';
import { afterSwing } from '#core/grid/rearrange';
import { finish } from '#core/jobs/finished';
import { readDrawing, writeDrawing } from '#core/links/drawing-code';
import { gripOn } from '#core/scene/grip';
import { plainText } from '#core/scene/sentence';
import { byHandFrame } from '#core/story/by-hand';
import { pathTree } from '#core/tree/families';
import { pickOne, randomTree, seededRandom } from '#core/tree/random';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { drawingFault, recountBends } from '#test/support/geometry.ts';

const fromFirst = ({ x, y }) => [[...x].map((value) => value - x[0]), [...y].map((value) => value - y[0])];

test('any swings leave a sound drawing that a link keeps, and b(T) is announced exactly when it is reached', () => {
  const verdicts = new Set();
  for (let seed = 0; seed < 15; seed++) {
    const random = seededRandom(seed);
    const tree = randomTree(6 + (seed % 6), random);
    const fewest = bruteForceBends(tree.edges);
    let { drawing } = finish({ tree });
    for (let move = 0; move < 15; move++) {
      const { scene, sentence, bends } = byHandFrame(tree, drawing, fewest);
      expect(drawingFault(tree.edges, drawing)).toBeUndefined();
      expect(bends).toBe(recountBends(tree.edges, drawing));
      expect(plainText(sentence).includes('that is b(T)')).toBe(bends === fewest);
      expect(fromFirst(readDrawing(tree, writeDrawing(tree, drawing)))).toEqual(fromFirst(drawing));
      verdicts.add(bends === fewest);

      const handles = scene.vertices.filter(({ action }) => action);
      const { pivot, handle, headings } = gripOn(scene, pickOne(handles, random).id);
      const heading = pickOne(headings, random);
      drawing = afterSwing(tree, drawing, { pivot: pivot.id, branch: handle.id, heading });
      const way = ['x', 'y'].map((axis) => Math.sign(drawing[axis][handle.id] - drawing[axis][pivot.id]));
      expect(String(way)).toBe(['1,0', '0,1', '-1,0', '0,-1'][heading]);
    }
  }
  expect(verdicts.size).toBe(2);
});

test.each([
  ['ees', /one entry for each edge/],
  ['ee0ss', /one entry for each edge/],
  ['eswn', /crosses itself/],
  ['eeee99999', /too long/],
])('the drawing %s of a path on five vertices is refused', (code, message) =>
  expect(() => readDrawing(pathTree(5), code)).toThrow(message),
);
