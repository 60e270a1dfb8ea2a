import type { Point } from '#core/grid/drawing';
import type { Series, Tone } from './scene';

export interface Axis {
  readonly title: string;
  /** Rising. The first and the last are the ends of the axis; five or so fit on a phone. */
  readonly ticks: readonly number[];
  readonly log?: boolean;
  /** How a tick is written, if not in full. */
  readonly format?: (value: number) => string;
}

export interface ChartSeries {
  readonly name: string;
  /** A `step` holds each value until the next point. */
  readonly kind: 'line' | 'step' | 'points';
  /** In order of x. */
  readonly points: readonly Point[];
  readonly tone: Tone | Series;
  readonly dash?: 'dashed' | 'dotted';
  /** Drawn at each point. A series of `points` has circles unless told otherwise. */
  readonly shape?: 'circle' | 'square' | 'diamond' | 'ring';
  /** Where the name is written: by default, above and to the left of the last point. */
  readonly label?: { readonly at?: Point; readonly side?: `${'above' | 'below'}-${'left' | 'right'}` };
}

const MOST_DESCRIBED = 12;

/** How far along the axis a value lies, from 0 to 100. */
export function percentAlong({ ticks, log }: Axis, value: number): number {
  const [from, to, at] = [ticks[0], ticks[ticks.length - 1], value].map((n) => (log ? Math.log(n) : n));
  return Math.round((10_000 * (at - from)) / (to - from)) / 100;
}

/** The series as path data in a box 100 wide and 100 high. */
export function seriesPath({ kind, points }: ChartSeries, across: Axis, up: Axis): string {
  return points
    .map((point, i) => {
      const x = percentAlong(across, point.x);
      const y = (100 - percentAlong(up, point.y)).toFixed(2);
      if (i === 0) return `M${x} ${y}`;
      return kind === 'step' ? `H${x}V${y}` : `L${x} ${y}`;
    })
    .join('');
}

export function chartNumber(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: 1 });
}

/** The chart in words. Of a long series it gives a dozen evenly spread points, both ends among them. */
export function describeChart(series: readonly ChartSeries[], across: Axis, up: Axis): string {
  const lines = series.map(({ name, points }) => {
    const count = Math.min(points.length, MOST_DESCRIBED);
    const chosen = Array.from(
      { length: count },
      (_, i) => points[Math.round((i * (points.length - 1)) / Math.max(1, count - 1))],
    );
    return `${name}: ${chosen.map(({ x, y }) => `${chartNumber(y)} at ${chartNumber(x)}`).join('; ')}.`;
  });
  return [`A chart of ${up.title} against ${across.title}.`, ...lines].join(' ');
}
