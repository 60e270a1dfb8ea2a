import { boxAround, padBox, type Box } from '#core/grid/drawing';
import type { Scene, Tone } from './scene';
import { adding } from './tree-scene';

const LETTER_WIDTH = 0.15;

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** Writes a few words in the nearest clear space to a vertex. With no such space the scene stays as it is. */
export function withNote(scene: Scene, vertex: number, text: string, tone: Tone = 'focus'): Scene {
  const byId = new Map(scene.vertices.map((point) => [point.id, point]));
  const origin = byId.get(vertex);
  if (!origin) return scene;
  const inked = scene.edges.map(({ from, to }) =>
    padBox(boxAround([byId.get(from) ?? origin, byId.get(to) ?? origin]), 0.42),
  );
  // The pointer must keep clear of the badges at its vertex, and of the edges, beside which the values stand.
  const crowded = scene.marks.flatMap((mark) =>
    mark.kind === 'badge' && mark.vertex === vertex ? [Math.atan2(mark.dy, mark.dx)] : [],
  );
  for (const { from, to } of scene.edges) {
    const isAtVertex = from === vertex || to === vertex;
    const otherEnd = from === vertex ? to : from;
    const other = isAtVertex ? byId.get(otherEnd) : undefined;
    if (other) crowded.push(Math.atan2(other.y - origin.y, other.x - origin.x));
  }
  const halfWidth = (text.length * LETTER_WIDTH) / 2;
  const { frame } = scene;

  let best = { dx: 0, dy: 0, distance: Infinity };
  for (let dy = -2.2; dy <= 2.2; dy += 0.2) {
    for (let dx = -3.5; dx <= 3.5; dx += 0.25) {
      const distance = Math.hypot(Math.max(0, Math.abs(dx) - halfWidth) + Math.abs(dx) / 4, dy);
      const box = padBox(boxAround([{ x: origin.x + dx, y: origin.y + dy }]), halfWidth, 0.14);
      const bearing = Math.atan2(dy, Math.abs(dx) > halfWidth + 0.3 ? dx - Math.sign(dx) * halfWidth : dx / 2);
      if (crowded.some((angle) => Math.cos(angle - bearing) > 0.76)) continue;
      const inView =
        box.left > frame.left && box.right < frame.right && box.top > frame.top && box.bottom < frame.bottom;
      if (distance > 0.9 && distance < best.distance && inView && !inked.some((ink) => overlap(ink, box)))
        best = { dx, dy, distance };
    }
  }
  return best.distance > 2.4
    ? scene
    : adding(scene, { marks: [{ kind: 'note', vertex, text, dx: best.dx, dy: best.dy, tone }] });
}
