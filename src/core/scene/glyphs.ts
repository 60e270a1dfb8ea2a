import type { Point } from '#core/grid/drawing';
import { shorten } from '#core/tree/refusal';
import { element, escapeXml, rounded, type Attributes } from './markup';
import { linePath, ringPath, UNIT, type Pen } from './pen';
import type { Mark, SceneEdge, SceneVertex } from './scene';

export type MarkOf<Kind> = Extract<Mark, { kind: Kind }>;

const RADII = { disc: 24, ghost: 16, dot: 11, spot: 5 };
export const LONGEST_LABEL = 10;
const UNSEEN_TARGET = '<circle class="target" r="48" fill="none" visibility="hidden" pointer-events="all"/>';

function lettering(
  pen: Pen,
  text: string,
  size: number,
  tone: string,
  font: 'serif' | 'sans' | 'hand',
  more: Attributes = {},
): string {
  const look = {
    'font-size': size,
    'font-family': pen.font(font),
    fill: pen.colour(tone),
    'text-anchor': 'middle',
    dy: '0.33em',
  };
  return element('text', { ...look, ...more }, escapeXml(text));
}

/** Keeps writing legible where it crosses a line. */
function halo(pen: Pen): Attributes {
  return { stroke: pen.colour('sheet'), 'stroke-width': 6, 'stroke-linejoin': 'round', 'paint-order': 'stroke' };
}

function inkLine(pen: Pen, d: string, tone: string, width: number, more: Attributes = {}): string {
  return element('path', { class: 'line', d, fill: 'none', stroke: pen.colour(tone), 'stroke-width': width, ...more });
}

export function vertexGlyph(pen: Pen, vertex: SceneVertex): string {
  const { id, shape = 'disc', tone = 'ink', ringed, action } = vertex;
  const label = vertex.label || (vertex.standIn ?? '');
  if (shape === 'unseen') return UNSEEN_TARGET;
  const text = shorten(label, LONGEST_LABEL);
  // East Asian letters and emoji are about twice as wide as Latin ones.
  const width = [...text].reduce((sum, letter) => sum + (letter > '\u2e7f' ? 2 : 1), 0);
  const ry = shape === 'disc' && label === '' ? RADII.dot : RADII[shape];
  const rx = shape === 'disc' && width > 2 ? Math.min(44, 12 + 6 * width) : ry;
  const isSolid = ry <= RADII.dot;
  const fill = isSolid ? tone : /^(ink|faint|series)/.test(tone) ? 'sheet' : `${tone}-wash`;
  const parts = [
    text === label ? '' : element('title', {}, escapeXml(shorten(label, 300))),
    action ? element('circle', { class: 'target', r: shape === 'ghost' ? 26 : 40, fill: 'transparent' }) : '',
    element('ellipse', { rx, ry, fill: pen.colour(fill) }),
    ringed ? inkLine(pen, ringPath(pen, id + 1, rx + 6, ry + 6), tone, 2) : '',
  ];
  if (isSolid) return parts.join('');
  const isGhost = shape === 'ghost';
  const ring = ringPath(isGhost ? { ...pen, sketchy: false } : pen, id, rx, ry);
  const size = isGhost ? 28 : Math.min(31, (3.4 * rx) / width);
  return (
    parts.join('') +
    inkLine(pen, ring, tone, 2, isGhost ? { 'stroke-dasharray': '5 4' } : {}) +
    lettering(pen, text, size, tone, isGhost ? 'sans' : 'serif', {
      class: isGhost ? 'label ghost' : 'label',
      'font-style': isGhost ? undefined : 'italic',
      dy: isGhost ? '0.33em' : '0.28em',
    })
  );
}

export function edgeGlyph(pen: Pen, { from, to, tone = 'ink', dashed, action }: SceneEdge): string {
  const target = action
    ? element('rect', { class: 'target', x: 24, y: -30, width: UNIT - 48, height: 60, fill: 'transparent' })
    : '';
  if (dashed) return target + inkLine(pen, `M0 0H${UNIT}`, tone, 2.4, { 'stroke-dasharray': '7 6' });
  return target + inkLine(pen, linePath(pen, 3 * from + to), tone, tone === 'ink' || tone === 'faint' ? 2.4 : 4);
}

export function highlightGlyph(pen: Pen, tone: string): string {
  return element('rect', {
    y: -13,
    width: UNIT,
    height: 26,
    fill: pen.colour(tone === 'worst' ? tone : `${tone}-wash`),
  });
}

export const BADGE_REACH = 0.34;

export function badgeGlyph(pen: Pen, { text, dx, dy }: MarkOf<'badge'>): string {
  const diamond = element('path', { d: 'M0-20L20 0L0 20L-20 0Z', fill: pen.colour('bend') });
  const number = lettering(pen, text, text.length > 1 ? 20 : 26, 'sheet', 'sans', { 'font-weight': 700 });
  return element(
    'g',
    { class: 'badge', transform: `translate(${dx * BADGE_REACH * UNIT} ${dy * BADGE_REACH * UNIT})` },
    diamond + number,
  );
}

export function valueGlyph(pen: Pen, { text, tone = 'focus' }: MarkOf<'value'>, offset: Point): string {
  return lettering(pen, text, 30, tone, 'hand', {
    class: 'value',
    x: offset.x * UNIT,
    y: offset.y * UNIT,
    'font-weight': 600,
    ...halo(pen),
  });
}

/** An arrowhead on an edge that leaves the origin in the given unit direction. */
export function arrowGlyph(pen: Pen, tone: string, { x, y }: Point, distance: number): string {
  const transform = `matrix(${[x, y, -y, x, x * distance * UNIT, y * distance * UNIT].map(rounded).join(' ')})`;
  return element('path', { d: 'M9 0L-8 9L-4 0L-8-9Z', fill: pen.colour(tone), transform });
}

export function noteGlyph(pen: Pen, { text, dx, dy, tone = 'focus' }: MarkOf<'note'>): string {
  const [x, y] = [dx * UNIT, dy * UNIT];
  // The line leaves from the part of the writing nearest the vertex, and stops short of its ring.
  const halfWidth = text.length * 7.3;
  const isBeside = Math.abs(x) > halfWidth + 30;
  const start = isBeside ? { x: x - Math.sign(x) * (halfWidth + 6), y } : { x: x / 2, y: y - Math.sign(y) * 20 };
  const share = 33 / Math.hypot(start.x, start.y);
  const curve = [start.x * 0.65 + start.y * 0.15, start.y * 0.65 - start.x * 0.15, start.x * share, start.y * share];
  return (
    inkLine(pen, `M${rounded(start.x)} ${rounded(start.y)}Q${curve.map(rounded).join(' ')}`, tone, 2, {
      'stroke-linecap': 'round',
    }) + lettering(pen, text, 27, tone, 'hand', { class: 'note', x, y, ...halo(pen) })
  );
}

export function textGlyph(pen: Pen, { at, text, tone = 'ink', size = 0.28, align = 'middle' }: MarkOf<'text'>): string {
  return lettering(pen, text, size * UNIT, tone, 'hand', {
    x: at.x * UNIT,
    y: at.y * UNIT,
    'text-anchor': align,
    // A presentation enlarges small writing, and has to know not to shrink this.
    style: `--size:${rounded(size * UNIT)}`,
    ...halo(pen),
  });
}

export function pointList(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${rounded(x * UNIT)},${rounded(y * UNIT)}`).join(' ');
}

export function strandGlyph(pen: Pen, { points, tone, width = 0.05, dashed, opacity }: MarkOf<'strand'>): string {
  return element('polyline', {
    points: pointList(points),
    fill: 'none',
    stroke: pen.colour(tone),
    'stroke-width': width * UNIT,
    'stroke-opacity': opacity,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    'stroke-dasharray': dashed ? `${rounded(width * UNIT)} ${rounded(2 * width * UNIT)}` : undefined,
  });
}
