import type { Vertex } from '#core/tree/tree';
import { rangeOf, type Drawing } from './drawing';

function closeAxis(axis: Int32Array, vertices: readonly Vertex[]): boolean {
  const [least, greatest] = rangeOf(axis, vertices);
  const population = new Int32Array(greatest - least + 1);
  for (const v of vertices) population[axis[v] - least]++;
  if (!population.includes(0)) return false;

  const gapsBefore = new Int32Array(population.length);
  let gaps = 0;
  let passed = 0;
  let gapsBeforeMedian = 0;
  population.forEach((count, line) => {
    if (count === 0) gaps++;
    gapsBefore[line] = gaps;
    if (2 * passed <= vertices.length) gapsBeforeMedian = gaps;
    passed += count;
  });
  for (const v of vertices) axis[v] += gapsBeforeMedian - gapsBefore[axis[v] - least];
  return true;
}

/** Removes every row and column that holds no vertex, in place, and says if there was one. The larger side stays put. */
export function closeGaps(drawing: Drawing, vertices: Iterable<Vertex> = drawing.x.keys()): boolean {
  const present = [...vertices];
  return [closeAxis(drawing.x, present), closeAxis(drawing.y, present)].includes(true);
}
