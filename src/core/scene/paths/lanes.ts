import type { Point } from '#core/grid/drawing';
import { turnsAt, wayBetween, type GridPath } from '#core/paths/grid-path';
import { pickOne, seededRandom } from '#core/tree/random';

/** A straight piece of one path, as long as it can be. It keeps to one lane, so that it never seems to bend. */
interface Piece {
  readonly path: number;
  /** The coordinate that changes along it. */
  readonly axis: 'x' | 'y';
  readonly line: number;
  /** Indexes of its first and last point in the path. */
  readonly first: number;
  readonly last: number;
  /** Its two ends along the line, each with the piece that the path turns into there. */
  readonly ends: { readonly at: number; turn?: Piece }[];
  /** The pieces that it would lie on, or seem to join, if they had the same lane. */
  rivals: Piece[];
  /** Of two rivals, the one with the smaller rank takes the lower lane. */
  rank: number;
  lane: number;
}

const TRIES_A_PIECE = 60;
// With dozens of paths, fewer crossings are not worth the wait.
const MOST_WORK = 3_000_000;
// Lanes, in the search, are this far apart in grid steps: close enough never to reach the next grid line.
const NARROW = 0.01;
// What a lane's distance from its grid line costs, squared, when a crossing costs 1.
const WIDTH_COST = 0.15;
/** A path stops this short of its last point, so that two which end there face to face stay apart. */
const END_GAP = 0.13;

function piecesOf(points: GridPath, path: number): Piece[] {
  const piece = (axis: 'x' | 'y', first: number, last: number): Piece => {
    const ends = [first, last].map((index) => ({ at: points[index][axis] }));
    const line = points[first][axis === 'x' ? 'y' : 'x'];
    return { path, axis, line, first, last, ends, rivals: [], rank: 0, lane: 0 };
  };
  const cuts = [...points.keys()].filter((i) => i === 0 || i === points.length - 1 || turnsAt(points, i));
  // A lone point is a corner with no arms: it gets a lane each way, so nothing runs over it.
  const pieces =
    points.length === 1
      ? [piece('x', 0, 0), piece('y', 0, 0)]
      : cuts.slice(1).map((last, i) => piece(points[cuts[i]].y === points[last].y ? 'x' : 'y', cuts[i], last));
  pieces.forEach((current, i) => {
    current.ends[0].turn = pieces[i - 1];
    current.ends[1].turn = pieces[i + 1];
    // A good first guess: keep to the side towards which the path turns off.
    const across = current.axis === 'x' ? 'y' : 'x';
    for (const beyond of [points[current.first - 1], points[current.last + 1]])
      if (beyond) current.rank += Math.sign(beyond[across] - current.line);
    current.ends.sort((a, b) => a.at - b.at);
  });
  return pieces;
}

function areRivals(a: Piece, b: Piece): boolean {
  const arePoints = a.first === a.last || b.first === b.last;
  const isBefore = ({ ends: [, end] }: Piece, { ends: [start] }: Piece): boolean =>
    end.at < start.at || (end.at === start.at && !end.turn && !start.turn && !arePoints);
  return a !== b && a.axis === b.axis && a.line === b.line && !isBefore(a, b) && !isBefore(b, a);
}

/** Packs the pieces from each side in turn and takes the mean, which centres every bundle on its line. */
function assignLanes(pieces: readonly Piece[]): void {
  const ranked = pieces.toSorted((a, b) => a.rank - b.rank);
  for (const piece of pieces) piece.lane = 0;
  for (const side of [1, -1]) {
    const depths = new Map<Piece, number>();
    for (const piece of side > 0 ? ranked : ranked.toReversed()) {
      const depth = piece.rivals.reduce((most, rival) => Math.max(most, (depths.get(rival) ?? -1) + 1), 0);
      depths.set(piece, depth);
      piece.lane += (side * depth) / 2;
    }
  }
}

function reaches({ ends: [low, high] }: Piece, other: Piece): boolean {
  const at = other.line + NARROW * other.lane;
  return (
    low.at + (low.turn ? NARROW * low.turn.lane : END_GAP) < at &&
    at < high.at + (high.turn ? NARROW * high.turn.lane : -END_GAP)
  );
}

/** Shuffles ranks at random, and keeps each change that adds no crossing and no width. */
function untangle(pieces: readonly Piece[]): void {
  const spans = ({ ends }: Piece, { line }: Piece): boolean => ends[0].at <= line && line <= ends[1].at;
  const meetings = pieces.flatMap((a) =>
    pieces.filter((b) => a.axis < b.axis && a.path !== b.path && spans(a, b) && spans(b, a)).map((b) => [a, b]),
  );
  const cost = (): number => {
    assignLanes(pieces);
    const crossings = meetings.filter(([a, b]) => reaches(a, b) && reaches(b, a)).length;
    return pieces.reduce((sum, { lane }) => sum + WIDTH_COST * lane ** 2, crossings);
  };
  const random = seededRandom(1);
  const crowded = pieces.filter(({ rivals }) => rivals.length > 0);
  for (const piece of pieces) piece.rank += random(1000) / 2000;

  const workOfTry = pieces.reduce((sum, { rivals }) => sum + 1 + rivals.length, meetings.length);
  let best = cost();
  for (let tries = Math.min(TRIES_A_PIECE * crowded.length, MOST_WORK / workOfTry); tries > 0; tries--) {
    const before = pieces.map(({ rank }) => rank);
    const piece = pickOne(crowded, random);
    if (random(2) === 0) piece.rank = random(5000) / 1000 - 2.25;
    else {
      // Two paths that round a corner together must change sides on both of its arms at once.
      const { path } = pickOne(piece.rivals, random);
      for (const own of crowded.filter((other) => other.path === piece.path)) {
        const rival = own.rivals.find((other) => other.path === path);
        if (rival) [own.rank, rival.rank] = [rival.rank, own.rank];
      }
    }
    const now = cost();
    if (now <= best) best = now;
    else pieces.forEach((other, i) => (other.rank = before[i]));
  }
  assignLanes(pieces);
}

export interface Lanes {
  /** Each path's points, moved into its lanes. */
  readonly lines: readonly (readonly Point[])[];
  /** From one lane to the next, and from a grid line to its outermost lane. */
  readonly gap: number;
  readonly reach: number;
}

/** Sets paths that share a grid line side by side, with few crossings. Lanes close up to stay within `mostReach`. */
export function layLanes(paths: readonly GridPath[], widestGap: number, mostReach: number): Lanes {
  const byPath = paths.map(piecesOf);
  const pieces = byPath.flat();
  for (const piece of pieces) piece.rivals = pieces.filter((other) => areRivals(piece, other));
  untangle(pieces);

  const outermost = Math.max(0, ...pieces.map(({ lane }) => Math.abs(lane)));
  const gap = Math.min(widestGap, mostReach / outermost);
  const lines = paths.map((points, path) =>
    points.map((point, index) => {
      const moved = { ...point };
      for (const { axis, first, last, lane } of byPath[path])
        if (first <= index && index <= last) moved[axis === 'x' ? 'y' : 'x'] += lane * gap;
      const isEnd = index === 0 || index === points.length - 1;
      const inward = wayBetween(point, (isEnd && points[index === 0 ? 1 : index - 1]) || point);
      return { x: moved.x + END_GAP * inward.x, y: moved.y + END_GAP * inward.y };
    }),
  );
  return { lines, gap, reach: outermost * gap };
}
