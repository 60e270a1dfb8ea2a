import type { Point } from '../grid/drawing';
import { pointList } from '../scene/glyphs';
import { mixPoints, planMotion, type Motion, type Progress } from '../scene/motion';
import { PAGE_PEN } from '../scene/pen';
import type { Scene, SceneEdge } from '../scene/scene';
import { LAYERS, positionsOf, shapesOf, transformOf, type Shape } from '../scene/shapes';

interface Painted {
  readonly node: SVGGElement;
  shape: Shape;
}

/** A change of scene under way. Any progress can be painted, in any order; `finish` paints the scene exactly. */
export interface Passage {
  readonly needs: Motion['needs'];
  paint(progress: Progress & { reveal: number }): void;
  finish(): void;
}

function setAttribute(node: Element, name: string, value: string | number | undefined): void {
  if (value === undefined) node.removeAttribute(name);
  else if (node.getAttribute(name) !== String(value)) node.setAttribute(name, String(value));
}

/** Keeps the layers of one SVG equal to a scene, touching only the groups that differ. */
export class Painter {
  private readonly painted = new Map<string, Painted>();
  private readonly layers: Element[];
  /** Where the vertices are on screen now, which is mid-air if a passage was cut short. */
  private positions = new Map<number, Point>();
  private edges: readonly SceneEdge[] = [];
  /** Clears away what the last passage was still fading or rubbing out. */
  private cutShort = (): void => {};

  /** Takes over the markup that `layersMarkup` made for this scene. */
  constructor(root: Element, scene: Scene) {
    this.layers = [...root.children];
    const nodes = this.layers.map((layer) => [...layer.children].reverse());
    for (const shape of shapesOf(scene, PAGE_PEN)) {
      const node = nodes[LAYERS.indexOf(shape.layer)].pop() as SVGGElement | undefined;
      if (this.painted.has(shape.key)) node?.remove();
      else if (node) this.painted.set(shape.key, { node, shape: { ...shape, markup: '' } });
    }
    for (const stray of nodes.flat()) stray.remove();
    this.begin(scene).finish();
  }

  /** The groups that act as buttons, with their places on the grid. */
  targets(): (Point & Painted)[] {
    return [...this.painted.values()]
      .filter(({ shape }) => shape.attributes?.role)
      .map(({ node, shape }) => {
        const [from, to = from] = shape.anchors.map((id) => this.positions.get(id) ?? { x: 0, y: 0 });
        return { node, shape, ...mixPoints(from, to, 0.5) };
      });
  }

  /**
   * Starts towards a scene from whatever is on screen. Marks that the scene lacks go at once, so none is ever stale;
   * only a lead's highlights are kept for the ride, to show which edges line up.
   */
  begin(scene: Scene, glide = false, keepsHighlights = false): Passage {
    const before = new Map([...this.positions].filter(([id]) => this.painted.has(`vertex ${id}`)));
    const after = positionsOf(scene);
    const shapes = new Map(Array.from(shapesOf(scene, PAGE_PEN), (shape) => [shape.key, shape]));
    const motion = glide ? planMotion(before, after, [...scene.edges, ...this.edges]) : undefined;
    this.cutShort();

    const leaving: Painted[] = [];
    for (const [key, item] of this.painted) {
      if (shapes.has(key)) continue;
      this.painted.delete(key);
      const shrinks =
        motion &&
        (item.shape.layer === 'vertex' || item.shape.layer === 'edge') &&
        item.shape.anchors.some((id) => !after.has(id));
      if (shrinks || (keepsHighlights && item.shape.layer === 'highlight')) leaving.push(item);
      else item.node.remove();
      this.dress(item, { ...item.shape, attributes: {} });
    }
    const entering: Painted[] = [];
    const bending: (Painted & { from: readonly Point[] })[] = [];
    for (const shape of shapes.values()) {
      const known = this.painted.get(shape.key);
      const item = known ?? this.create(shape);
      const from = known?.shape.points;
      if (!known) entering.push(item);
      else if (from && from.length === shape.points?.length && known.shape.markup !== shape.markup)
        bending.push({ ...item, shape, from });
      this.dress(item, shape);
    }

    const positions = new Map([...before, ...after]);
    const isDisplaced = (id: number): boolean => motion?.moving.has(id) ?? false;
    const travellers = [...this.painted.values(), ...leaving].filter(({ shape }) => shape.anchors.some(isDisplaced));
    const place = ({ node, shape }: Painted): void => setAttribute(node, 'transform', transformOf(shape, positions));
    const bend = (share: number): void => {
      for (const { node, shape, from } of bending) {
        node.firstElementChild?.setAttribute(
          'points',
          pointList((shape.points ?? []).map((to, i) => mixPoints(from[i], to, share))),
        );
      }
    };
    this.painted.forEach(place);
    this.positions = positions;
    this.edges = scene.edges;
    this.cutShort = () => {
      for (const { node } of leaving) node.remove();
      for (const { node } of entering) node.removeAttribute('opacity');
      bend(1);
      this.cutShort = () => {};
    };

    return {
      needs: { room: false, swing: false, ...motion?.needs, settle: bending.length > 0 || !!motion?.needs.settle },
      paint: (progress) => {
        motion?.poseAt(progress, positions);
        travellers.forEach(place);
        bend(progress.settle);
        for (const { node, shape } of entering) {
          const isDrawnOut = shape.layer === 'edge' && shape.anchors.some((id) => !before.has(id));
          if (!isDrawnOut)
            setAttribute(
              node,
              'opacity',
              shape.layer === 'vertex' ? Math.max(progress.settle ** 4, progress.reveal) : progress.reveal,
            );
        }
        for (const { node } of leaving) setAttribute(node, 'opacity', 1 - Math.max(progress.settle, progress.reveal));
      },
      finish: () => {
        this.cutShort();
        for (const id of positions.keys()) if (!after.has(id)) positions.delete(id);
        after.forEach((point, id) => positions.set(id, point));
        travellers.forEach(place);
      },
    };
  }

  private create(shape: Shape): Painted {
    const node = document.createElementNS('http://www.w3.org/2000/svg', 'g');
    this.layers[LAYERS.indexOf(shape.layer)].append(node);
    const item = { node, shape: { ...shape, markup: '' } };
    this.painted.set(shape.key, item);
    return item;
  }

  private dress(item: Painted, shape: Shape): void {
    if (item.shape.markup !== shape.markup) item.node.innerHTML = shape.markup;
    for (const name of Object.keys({ ...item.shape.attributes, ...shape.attributes }))
      setAttribute(item.node, name, shape.attributes?.[name]);
    item.shape = shape;
  }
}
