import type { Point } from '#core/grid/drawing';
import * as glyphs from './glyphs';
import { LABEL_SIZE } from '#core/scene/label';
import type { Scene, SceneEdge, SceneVertex } from '#core/scene/scene';
import { rounded, type Attributes } from './markup';
import { UNIT, type Pen } from './pen';

/** Back to front. */
export const LAYERS = ['highlight', 'edge', 'strand', 'vertex', 'lifted', 'writing'] as const;

/** One SVG group. Its markup is in local coordinates, so moving it takes a transform and nothing more. */
export interface Shape {
  readonly key: string;
  readonly layer: (typeof LAYERS)[number];
  readonly markup: string;
  /** The vertex that it sits on, the two that it is stretched between, or none if it stands still. */
  readonly anchors: readonly number[];
  readonly attributes?: Attributes;
  readonly points?: readonly Point[];
  /** For writing that can go round with a swinging branch: how far from its vertex it stands, and whose edge it keeps to. */
  readonly attachment?: { readonly offset: Point; readonly follows: number };
}

export type Positions = ReadonlyMap<number, Point>;

export function positionsOf(scene: Scene): Positions {
  return new Map(scene.vertices.map((vertex) => [vertex.id, vertex]));
}

export function transformOf({ anchors }: Shape, positions: Positions): string | undefined {
  const from = positions.get(anchors[0]);
  const to = positions.get(anchors[1]);
  if (!from) return undefined;
  const origin = `${rounded(from.x * UNIT)} ${rounded(from.y * UNIT)}`;
  if (!to) return `translate(${origin})`;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const length = Math.hypot(dx, dy) || 1;
  return `matrix(${rounded(dx)} ${rounded(dy)} ${rounded(-dy / length)} ${rounded(dx / length)} ${origin})`;
}

function buttonAttributes(action: string | undefined): Attributes {
  return action === undefined ? {} : { role: 'button', tabindex: -1, 'aria-label': action };
}

const VALUE_CLEARANCE = 0.33;

function markShapes({ marks, labelSize = LABEL_SIZE }: Scene, positions: Positions, pen: Pen): Shape[] {
  const scale = Math.min(1, Math.max(0.5, (1.25 * labelSize) / LABEL_SIZE));
  const at = (id: number): Point => positions.get(id) ?? { x: 0, y: 0 };
  const between = (from: number, to: number): Point & { length: number } => {
    const x = at(to).x - at(from).x;
    const y = at(to).y - at(from).y;
    const length = Math.hypot(x, y);
    return { x: x / length, y: y / length, length };
  };
  const writing = (markup: string, vertex?: number, attachment?: Shape['attachment']): Shape[] => [
    { key: `${vertex} ${markup}`, layer: 'writing', markup, anchors: vertex === undefined ? [] : [vertex], attachment },
  ];
  const taken = marks.flatMap((mark) =>
    mark.kind === 'badge'
      ? [{ x: at(mark.vertex).x + mark.dx * glyphs.BADGE_REACH, y: at(mark.vertex).y + mark.dy * glyphs.BADGE_REACH }]
      : [],
  );

  return marks.flatMap((mark): Shape[] => {
    switch (mark.kind) {
      case 'highlight': {
        const markup = glyphs.highlightGlyph(pen, mark.tone);
        return mark.path.slice(1).map((v, i) => {
          const anchors = [Math.min(mark.path[i], v), Math.max(mark.path[i], v)];
          return {
            key: `${mark.tone} ${anchors}`,
            layer: 'highlight',
            markup,
            anchors,
          };
        });
      }
      case 'badge': {
        const offset = { x: mark.dx * glyphs.BADGE_REACH, y: mark.dy * glyphs.BADGE_REACH };
        return writing(glyphs.badgeGlyph(pen, mark, scale), mark.vertex, { offset, follows: mark.vertex });
      }
      case 'trail':
        return [
          { ...writing(glyphs.trailGlyph(pen, mark), mark.vertex)[0], layer: 'highlight' },
          ...writing(glyphs.turningGlyph(pen, mark), mark.vertex),
        ];
      case 'value': {
        const origin = at(mark.vertex);
        const way = between(mark.vertex, mark.toward);
        // A value keeps to the left of its edge, so the two directions never clash, unless something is there.
        const places = [
          [0.5, 1],
          [0.5, -1],
          [0.62, 1],
          [0.62, -1],
        ].map(([along, side]) => ({ x: way.x * along + way.y * side * 0.27, y: way.y * along - way.x * side * 0.27 }));
        const isClear = ({ x, y }: Point): boolean =>
          taken.every((p) => Math.hypot(p.x - origin.x - x, p.y - origin.y - y) > VALUE_CLEARANCE);
        const offset = places.find(isClear) ?? places[0];
        taken.push({ x: origin.x + offset.x, y: origin.y + offset.y });
        const arrow = mark.arrow ? glyphs.arrowGlyph(pen, mark.tone ?? 'focus', way, 0.37) : '';
        return writing(glyphs.valueGlyph(pen, mark, offset, scale) + arrow, mark.vertex, {
          offset,
          follows: mark.toward,
        });
      }
      case 'arrow': {
        const way = between(mark.from, mark.to);
        return writing(glyphs.arrowGlyph(pen, mark.tone ?? 'focus', way, way.length / 2), mark.from);
      }
      case 'note':
        return writing(glyphs.noteGlyph(pen, mark), mark.vertex);
      case 'text':
        return writing(glyphs.textGlyph(pen, mark));
      case 'strand':
        return [
          {
            key: `strand ${mark.key}`,
            layer: 'strand',
            markup: glyphs.strandGlyph(pen, mark),
            anchors: [],
            points: mark.points,
          },
        ];
    }
  });
}

function edgeShape(edge: SceneEdge, pen: Pen): Shape {
  const anchors = [edge.from, edge.to];
  return {
    key: `edge ${edge.from} ${edge.to}`,
    layer: 'edge',
    markup: glyphs.edgeGlyph(pen, edge),
    anchors,
    attributes: buttonAttributes(edge.action),
  };
}

function vertexShape(vertex: SceneVertex, pen: Pen, labelSize: number | undefined): Shape {
  const { id, shape, label, action, named, hinge } = vertex;
  const { size } = glyphs.labelOn(vertex, labelSize);
  const attributes = {
    'data-vertex': id < 0 || shape === 'spot' ? undefined : label,
    class: [named && 'named', hinge !== undefined && 'swings'].filter(Boolean).join(' ') || undefined,
    // A stage enlarges small labels, and has to know by how much.
    style: size < LABEL_SIZE ? `--size:${size}` : undefined,
    ...buttonAttributes(action),
  };
  return {
    key: `vertex ${id}`,
    layer: 'vertex',
    markup: glyphs.vertexGlyph(pen, vertex, labelSize),
    anchors: [id],
    attributes,
  };
}

/** The scene as keyed groups, back to front: what both the stage and a saved SVG are made of. */
export function* shapesOf(scene: Scene, pen: Pen): Generator<Shape> {
  const marks = markShapes(scene, positionsOf(scene), pen);
  for (const layer of LAYERS) {
    if (layer === 'edge') for (const edge of scene.edges) yield edgeShape(edge, pen);
    if (layer === 'vertex') for (const vertex of scene.vertices) yield vertexShape(vertex, pen, scene.labelSize);
    yield* marks.filter((shape) => shape.layer === layer);
  }
}
