import type { Point } from '#core/grid/drawing';
import type { Pair } from '#core/paths/graphs';
import { seededRandom } from '#core/tree/random';

/** No edge comes nearer than this to the centre of another vertex, whose disc has a radius of 0.24. */
const CLEARANCE = 0.4;
// Between vertices, so that an edge is long enough to point at.
const LEAST_DISTANCE = 1.1;
const FAULT = 1000;
const CROSSING = 2;
const ROUNDS = 60;
const TRIES = 10;

/** Places round a circle so large that every possible edge is clear of the other vertices. */
export function circlePlaces(count: number): Point[] {
  const radius = Math.max(1.15, CLEARANCE / (1 - Math.cos((2 * Math.PI) / Math.max(3, count))));
  return Array.from({ length: count }, (_, i) => {
    const angle = Math.PI * (1 + (2 * i + 1) / count);
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  });
}

const squared = (a: Point, b: Point): number => (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
const sideOf = (p: Point, a: Point, b: Point): number => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);

function grazes(a: Point, b: Point, p: Point): boolean {
  const length = squared(a, b);
  return sideOf(p, a, b) ** 2 < CLEARANCE ** 2 * length && Math.abs(squared(p, a) - squared(p, b)) < length;
}

function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return sideOf(c, a, b) * sideOf(d, a, b) < 0 && sideOf(a, c, d) * sideOf(b, c, d) < 0;
}

/** All that is wrong with vertex v and its edges. The sum stops once it is past `limit`. */
function costAt(places: readonly Point[], pairs: readonly Pair[], v: number, limit = Infinity): number {
  const at = places[v];
  const crowding = places.filter((other) => squared(at, other) < LEAST_DISTANCE ** 2).length - 1;
  // The names run from left to right where nothing else decides.
  let cost = FAULT * crowding + 0.03 * Math.abs(at.x - v / 2);
  for (const [i, j] of pairs) {
    if (cost > limit) break;
    const a = places[i];
    const b = places[j];
    if (i !== v && j !== v) cost += grazes(a, b, at) ? FAULT : 0;
    else {
      cost += 0.4 * (Math.sqrt(squared(a, b)) - 1.5) ** 2;
      for (const other of places) if (grazes(a, b, other)) cost += FAULT;
      for (const pair of pairs) if (cross(a, b, places[pair[0]], places[pair[1]])) cost += CROSSING;
    }
  }
  return cost;
}

/** Places with no edge near another vertex and few crossings, in a box that is wider than it is high. */
export function graphPlaces(count: number, pairs: readonly Pair[]): Point[] {
  const random = seededRandom(1);
  for (const room of [1, 1.2, 1.5]) {
    const [columns, rows] = [3 + 0.9 * count, 2.6 + 0.34 * count].map((halfSteps) => Math.ceil(room * halfSteps));
    const anywhere = (): Point => ({ x: random(columns) / 2, y: random(rows) / 2 });
    const places = Array.from({ length: count }, anywhere);
    // Moves one vertex at a time. A move for the worse is allowed at first, and less and less so.
    for (let round = ROUNDS - 1; round >= 0; round--)
      for (const v of places.keys()) {
        let cost = costAt(places, pairs, v);
        for (let tries = 0; tries < TRIES; tries++) {
          const allowed = cost + 2 * CROSSING * (round / ROUNDS) ** 3;
          const moved = places.with(v, anywhere());
          const now = costAt(moved, pairs, v, allowed);
          if (now <= allowed) {
            places[v] = moved[v];
            cost = now;
          }
        }
      }
    if (places.every((_, v) => costAt(places, pairs, v) < FAULT)) return places;
  }
  return circlePlaces(count);
}

/** Builds the places of one of the project's own graphs, as in `0,0 1.5,0`. */
export function placesFrom(coordinates: string): Point[] {
  return coordinates.split(' ').map((place) => {
    const [x, y] = place.split(',').map(Number);
    return { x, y };
  });
}
