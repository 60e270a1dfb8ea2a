import { turned } from '#core/bends/model';
import type { Point } from '#core/grid/drawing';
import { LABEL_SIZE, labelFor, LONGEST_NAME, type Label } from '#core/scene/label';
import type { Mark, SceneEdge, SceneVertex } from '#core/scene/scene';
import { shorten } from '#core/tree/refusal';
import { element, escapeXml, rounded, type Attributes } from './markup';
import { linePath, ringPath, UNIT, type Pen } from './pen';

export type MarkOf<Name> = Extract<Mark, { kind: Name }>;

const RADII = { disc: 24, ghost: 16, dot: 11, spot: 5 };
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

function fillOf(tone: string): string {
  return /^(ink|faint|series)/.test(tone) ? 'sheet' : `${tone}-wash`;
}

/** A name too long for a disc stands whole in a box, on up to three lines. */
function boxedName(pen: Pen, { lines, size, width }: Label, tone: string, ringed: boolean): string {
  const halfWidth = Math.max(width, 1.1 * size) / 2 + 4;
  const halfHeight = (lines.length * size * 1.1) / 2 + 4;
  const box = (grown: number, fill: string): string =>
    element('rect', {
      x: -halfWidth - grown,
      y: -halfHeight - grown,
      width: 2 * (halfWidth + grown),
      height: 2 * (halfHeight + grown),
      rx: 8 + grown,
      fill,
      stroke: pen.colour(tone),
      'stroke-width': Math.min(2, size / 10),
    });
  const texts = lines.map((line, i) =>
    lettering(pen, line, size, tone, 'serif', {
      class: 'label boxed',
      'font-style': 'italic',
      y: (i - (lines.length - 1) / 2) * size * 1.1,
      dy: '0.28em',
    }),
  );
  return (ringed ? box(3.5, 'none') : '') + box(0, pen.colour(fillOf(tone))) + texts.join('');
}

/** What is written on a vertex. One without a name is a plain dot until a sentence needs to point at it. */
export function textOn({ label, named, standIn = '', shape = 'disc' }: SceneVertex): string {
  return shape === 'disc' || shape === 'ghost' ? label || (named ? standIn : '') : '';
}

export function labelOn(vertex: SceneVertex, labelSize = LABEL_SIZE): Label {
  const text = textOn(vertex);
  const label = labelFor(text);
  if (text === '' || vertex.shape === 'ghost' || label.size <= labelSize) return label;
  return { lines: label.lines, size: labelSize, width: (label.width * labelSize) / label.size };
}

/** `labelSize` is the scene's. If one name needs a box and smaller type, all the names of its drawing get them. */
export function vertexGlyph(pen: Pen, vertex: SceneVertex, labelSize?: number): string {
  const { id, shape = 'disc', tone = 'ink', ringed = false, action } = vertex;
  if (shape === 'unseen') return UNSEEN_TARGET;
  const text = textOn(vertex);
  const label = labelOn(vertex, labelSize);
  const isGhost = shape === 'ghost';
  const target = action ? element('circle', { class: 'target', r: isGhost ? 26 : 40, fill: 'transparent' }) : '';
  if (label.size < LABEL_SIZE || label.lines.length > 1) {
    const title = text.length > LONGEST_NAME ? element('title', {}, escapeXml(shorten(text, 300))) : '';
    return title + target + boxedName(pen, label, tone, ringed);
  }
  const ry = shape === 'disc' && text === '' ? RADII.dot : RADII[shape];
  const rx = shape === 'disc' ? Math.max(ry, Math.round(label.width / 2 + 4) * Number(text.length > 1)) : ry;
  const isSolid = ry <= RADII.dot;
  const body =
    target +
    element('ellipse', { rx, ry, fill: pen.colour(isSolid ? tone : fillOf(tone)) }) +
    (ringed ? inkLine(pen, ringPath(pen, id + 1, rx + 6, ry + 6), tone, 2) : '');
  if (isSolid) return body;
  const ring = ringPath(isGhost ? { ...pen, sketchy: false } : pen, id, rx, ry);
  return (
    body +
    inkLine(pen, ring, tone, 2, isGhost ? { 'stroke-dasharray': '5 4' } : {}) +
    lettering(pen, text, isGhost ? 28 : LABEL_SIZE, tone, isGhost ? 'sans' : 'serif', {
      class: isGhost ? 'label ghost' : 'label',
      'font-style': isGhost ? undefined : 'italic',
      dy: isGhost ? '0.33em' : '0.28em',
    })
  );
}

/** Under a branch that is lifted over another. */
export function shadowGlyph(pen: Pen): string {
  return element('circle', { cx: 7, cy: 11, r: 25, fill: pen.colour('ink'), 'fill-opacity': 0.22 });
}

/** The dashed outline of where a branch was. */
export function trailGlyph(pen: Pen, { points, lines }: MarkOf<'trail'>): string {
  const dashed = {
    stroke: pen.colour('faint'),
    'stroke-width': 1.6,
    'stroke-dasharray': '5 5',
    'stroke-opacity': 0.75,
  };
  const d = lines.map((line) => `M${pointList(line)}`).join('');
  const rings = points.map(({ x, y }) =>
    element('circle', { cx: x * UNIT, cy: y * UNIT, r: 15, fill: pen.colour('sheet'), ...dashed }),
  );
  return element('g', { class: 'trail' }, element('path', { d, fill: 'none', ...dashed }) + rings.join(''));
}

/** The curved arrow from where a branch was to where it is. */
export function turningGlyph(pen: Pen, { turning: [from, to] }: MarkOf<'trail'>): string {
  const flip = turned(from, 1) === to ? 1 : -1;
  const arc = inkLine(pen, 'M72 20A75 75 0 0 1 36 66', 'focus', 2.6, { 'stroke-linecap': 'round' });
  const head = element('path', { d: 'M24 72L36 57L43 71Z', fill: pen.colour('focus') });
  return element('g', { transform: `rotate(${90 * from}) scale(1 ${flip})` }, arc + head);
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

export function badgeGlyph(pen: Pen, { text, dx, dy }: MarkOf<'badge'>, scale: number): string {
  const diamond = element('path', { d: 'M0-20L20 0L0 20L-20 0Z', fill: pen.colour('bend') });
  const number = lettering(pen, text, text.length > 1 ? 20 : 26, 'sheet', 'sans', { 'font-weight': 700 });
  return element(
    'g',
    {
      class: 'badge',
      transform: `translate(${dx * BADGE_REACH * UNIT} ${dy * BADGE_REACH * UNIT})${scale < 1 ? ` scale(${rounded(scale)})` : ''}`,
    },
    diamond + number,
  );
}

export function valueGlyph(pen: Pen, { text, tone = 'focus' }: MarkOf<'value'>, offset: Point, scale: number): string {
  return lettering(pen, text, 30 * scale, tone, 'hand', {
    class: scale < 1 ? 'value small' : 'value',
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
  const x = dx * UNIT;
  const y = dy * UNIT;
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
