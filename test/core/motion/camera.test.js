import { expect, test } from 'vitest';
import { makeRun } from '#core/grid/run';
import { cameraFor } from '#core/motion/camera';
import { labelFor } from '#core/scene/label';
import { runStoryline } from '#core/story/run/frames';
import { randomTree, seededRandom } from '#core/tree/random';

const PHONE = { width: 356, height: 250, leastLabel: 12 };

function filmed(size, steps) {
  const story = runStoryline(makeRun({ tree: randomTree(size, seededRandom(size)), choices: { order: 'depth' } }));
  let camera;
  return Array.from({ length: Math.min(steps, story.last) }, (_, i) => {
    const { scene } = story.frameAt(story.last - Math.min(steps, story.last) + i + 1);
    camera = cameraFor(scene, PHONE, camera);
    return { scene, camera };
  });
}

test.each([2, 15, 200, 2000])('the vertices that a sentence names are in view, among %i', (size) => {
  for (const { scene, camera } of filmed(size, 30)) {
    const named = scene.vertices.filter((vertex) => vertex.named);
    expect(named.length).toBeGreaterThan(0);
    for (const { x, y } of named)
      expect([x > camera.left, x < camera.right, y > camera.top, y < camera.bottom]).toEqual([true, true, true, true]);
  }
});

test('a label comes out at the legible size, and hardly larger, wherever the camera has to follow', () => {
  // From the size of type in the markup, and the 100 units that it has to a grid step.
  const typeSize = labelFor('a').size;
  const sizes = filmed(200, 60).map(({ camera }) => (typeSize * PHONE.width) / (100 * (camera.right - camera.left)));
  const usual = sizes.toSorted((a, b) => a - b)[sizes.length >> 1];
  expect(usual).toBeGreaterThanOrEqual(PHONE.leastLabel);
  expect(Math.max(...sizes)).toBeLessThan(1.2 * PHONE.leastLabel);
});

test('a small tree is shown whole, and on a large one the camera mostly keeps still', () => {
  for (const { scene, camera } of filmed(8, 30)) expect(camera).toEqual(scene.frame);
  const cameras = filmed(200, 100).map(({ camera }) => camera);
  expect(new Set(cameras).size).toBeLessThan(50);
});

test.each(['Drosophila_melanogaster', 'Drosophila_simulans', 'Homo sapiens', 'Llanfairpwllgwyngyllgogerych'])(
  '%s is shown whole',
  (name) => expect(labelFor(name).lines.join('').replaceAll(' ', '')).toBe(name.replaceAll(' ', '')),
);
