import { boxAround, mixPoints, type Box, type Point } from '#core/grid/drawing';

type Line = readonly Point[];

// Among more paths than this, each name tries only a few places.
const CROWD = 16;

const AROUND = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => ({
  x: Math.cos((i * Math.PI) / 4),
  y: Math.sin((i * Math.PI) / 4),
}));

/** A line along the grid, as one thin box for each of its straight pieces. */
export function boxesOf(line: Line): Box[] {
  return line.map((to, i) => boxAround([line[i - 1] ?? to, to]));
}

export function distanceTo({ x, y }: Point, pieces: readonly Box[]): number {
  return pieces.reduce(
    (least, { left, top, right, bottom }) =>
      Math.min(least, Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom))),
    Infinity,
  );
}

/** Points all along a line, about a fifth of a step apart. */
function samplesOf(line: Line): Point[] {
  return line.flatMap((to, i) => {
    const from = line[i - 1] ?? to;
    const count = Math.ceil(5 * Math.hypot(to.x - from.x, to.y - from.y)) || 1;
    return Array.from({ length: count }, (_, j) => mixPoints(from, to, (j + 1) / count));
  });
}

/**
 * A place for each path's name: beside its own line where no other is as near, and otherwise on the line itself.
 * A name stays by the path's `core`, the part that is always drawn, and clear of the places already `taken`.
 */
export function placeLabels(
  lines: readonly Line[],
  cores: readonly Line[],
  taken: readonly Point[],
  size: number,
): Point[] {
  const pieces = lines.map(boxesOf);
  const beside = 0.68 * size;
  const places: Point[] = [];
  const written = [...taken];
  const candidates = cores
    .map(samplesOf)
    .map((all) => (lines.length > CROWD ? all.filter((_, i) => i % Math.ceil(all.length / 8) === 0) : all));
  // Short paths have the least choice, so they choose first.
  for (const path of [...cores.keys()].sort((a, b) => candidates[a].length - candidates[b].length)) {
    const others = pieces.filter((_, other) => other !== path).flat();
    const samples = candidates[path];
    const ends = boxesOf(cores[path].slice(0, 1)).concat(boxesOf(cores[path].slice(-1)));
    let best = { cost: Infinity, at: samples[0] };
    const consider = (at: Point, isOnLine: boolean): void => {
      const short = (distance: number, wanted: number): number => Math.max(0, 1 - distance / wanted);
      const nearestName = Math.min(...written.map(({ x, y }) => Math.hypot(x - at.x, y - at.y)));
      const toOthers = distanceTo(at, others);
      const toEnd = distanceTo(at, ends);
      const cost =
        30 * short(nearestName, 1.05 * size) +
        short(nearestName, 2 * size) +
        0.1 * toEnd +
        (isOnLine
          ? 1.5 + 6 * short(toOthers, beside) + 20 * short(toEnd, size)
          : 8 * short(toOthers, 1.5 * beside) + 12 * short(distanceTo(at, pieces[path]), beside));
      if (cost < best.cost) best = { cost, at };
    };
    for (const sample of samples) {
      consider(sample, true);
      for (const { x, y } of AROUND) consider({ x: sample.x + beside * x, y: sample.y + beside * y }, false);
    }
    places[path] = best.at;
    written.push(best.at);
  }
  return places;
}
