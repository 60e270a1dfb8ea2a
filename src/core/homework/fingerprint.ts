import type { Statement } from '#core/exercises/problem';
import type { Edge } from '#core/tree/tree';

/** FNV-1a. Links and hand-in files rely on it, so it must never change. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}

export function digestOf(value: unknown): string {
  return hashOf(JSON.stringify(value)).toString(16).padStart(8, '0');
}

/** Stands beside each stored answer, so that an answer is never graded against a problem that it was not given for. */
export function fingerprintOf(kind: string, statement: Statement): string {
  return digestOf([kind, statement]);
}

/**
 * The same for any two graphs that differ only in the names of their vertices. Each round describes a vertex by its
 * neighbours' last descriptions, and a few rounds tell nearly all small trees apart.
 */
export function shapeOf(edges: readonly Edge[]): string {
  const neighbours: number[][] = [];
  for (const [u, v] of edges) {
    neighbours[u] = [...(neighbours[u] ?? []), v];
    neighbours[v] = [...(neighbours[v] ?? []), u];
  }
  let descriptions = neighbours.map(({ length }) => length);
  for (let round = 0; round < 4; round++) {
    const before = descriptions;
    // A sum does not depend on the order of the neighbours.
    descriptions = neighbours.map((around) => around.reduce((sum, u) => (sum + before[u] ** 2) % 1_000_003, 7));
  }
  return String(descriptions.sort());
}
