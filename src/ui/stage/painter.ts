import type { Point } from '#core/grid/drawing';
import { pointList } from '#core/scene/glyphs';
import { mixPoints, planMotion, type Motion, type Progress } from '#core/scene/motion';
import { overviewOf } from '#core/scene/overview';
import { PAGE_PEN } from '#core/scene/pen';
import type { Scene, SceneEdge } from '#core/scene/scene';
import { LAYERS, positionsOf, shapesOf, transformOf } from '#core/scene/shapes';
import { Groups, retire, setAttribute, type Group } from './groups';
import { Skeleton } from './skeleton';

/** A change of scene under way. Any progress can be painted, in any order; `finish` paints the scene exactly. */
export interface Passage {
  readonly needs: Motion['needs'];
  paint(progress: Progress & { reveal: number }): void;
  finish(): void;
}

export interface Manner {
  readonly glides?: boolean;
  /** Draws the bare parts of the tree as a skeleton. */
  readonly far?: boolean;
  /** Keeps the highlights on screen for the ride, to show which edges line up. */
  readonly keepsHighlights?: boolean;
}

// Past this many moving vertices, the unseen groups of a far view wait at their destinations.
const MOST_UNSEEN_MOVING = 60;

/** Keeps one SVG equal to a scene, and paints the way from one scene to the next. */
export class Painter {
  private readonly groups: Groups;
  private readonly skeleton: Skeleton;
  /** Where the vertices are on screen now, which is mid-air if a passage was cut short. */
  private positions: Map<number, Point>;
  private edges: readonly SceneEdge[];
  /** Clears away what the last passage was still fading or rubbing out. */
  private cutShort = (): void => {};

  /** `root` holds the markup that `layersMarkup` made for this scene. */
  constructor(root: Element, scene: Scene) {
    const layers = [...root.children];
    this.groups = new Groups(layers, shapesOf(scene, PAGE_PEN));
    this.skeleton = new Skeleton(layers[LAYERS.indexOf('edge')]);
    [this.positions, this.edges] = [new Map(positionsOf(scene)), scene.edges];
  }

  /** The groups that act as buttons, with their places on the grid. */
  targets(): (Point & Group)[] {
    return [...this.groups.byKey.values()]
      .filter(({ shape }) => shape.attributes?.role)
      .map(({ node, shape }) => {
        const [from, to = from] = shape.anchors.map((id) => this.positions.get(id) ?? { x: 0, y: 0 });
        return { node, shape, ...mixPoints(from, to, 0.5) };
      });
  }

  /** Starts towards a scene from whatever is on screen. Marks that the scene lacks go at once, so none is ever stale. */
  begin(scene: Scene, { glides, far, keepsHighlights }: Manner = {}): Passage {
    this.cutShort();
    const [before, after] = [this.positions, positionsOf(scene)];
    const motion = glides ? planMotion(before, after, [...scene.edges, ...this.edges]) : undefined;
    const moves = (id: number): boolean => motion?.moving.has(id) ?? false;
    const overview = far ? overviewOf(scene) : { lines: [], dots: [], rest: scene };
    const changes = this.groups.update(shapesOf(overview.rest, PAGE_PEN));

    const leaving = changes.leaving.filter((group) => {
      const { layer, anchors } = group.shape;
      const shrinks = motion && (layer === 'vertex' || layer === 'edge') && anchors.some((id) => !after.has(id));
      const stays = shrinks || (keepsHighlights && layer === 'highlight');
      if (stays) retire(group);
      else group.node.remove();
      return stays;
    });
    // A new edge is drawn out from its parent, and so needs no fade.
    const fading = changes.entering.filter(
      ({ shape }) => motion && (shape.layer !== 'edge' || shape.anchors.every((id) => before.has(id))),
    );
    const bending = changes.altered.filter(
      ({ shape, was }) => was.points && was.points.length === shape.points?.length,
    );
    const waiting = new Set(motion && motion.moving.size > MOST_UNSEEN_MOVING ? overview.dots : []);
    const present = [...this.groups.byKey.values()];
    const travellers = [...present, ...leaving].filter(
      ({ shape }) => shape.anchors.some(moves) && !(shape.layer === 'vertex' && waiting.has(shape.anchors[0])),
    );

    const positions = new Map(motion ? [...before, ...after] : after);
    const place = ({ node, shape }: Group): void => setAttribute(node, 'transform', transformOf(shape, positions));
    const bend = (share: number): void => {
      for (const { node, shape, was } of bending) {
        const points = (shape.points ?? []).map((to, i) => mixPoints(was.points?.[i] ?? to, to, share));
        node.firstElementChild?.setAttribute('points', pointList(points));
      }
    };
    present.forEach(place);
    const shrinking = far && motion ? this.edges.filter(({ from, to }) => !after.has(from) || !after.has(to)) : [];
    const drawSkeleton = this.skeleton.draw(
      { ...overview, lines: [...overview.lines, ...shrinking] },
      positions,
      moves,
    );
    [this.positions, this.edges] = [positions, scene.edges];
    this.cutShort = () => {
      for (const { node } of leaving) node.remove();
      for (const { node } of fading) node.removeAttribute('opacity');
      for (const id of positions.keys()) if (!after.has(id)) positions.delete(id);
      bend(1);
      this.cutShort = () => {};
    };

    return {
      needs: { room: false, swing: false, ...motion?.needs, settle: bending.length > 0 || !!motion?.needs.settle },
      paint: (progress) => {
        const { settle, reveal } = progress;
        motion?.poseAt(progress, positions);
        travellers.forEach(place);
        if (far) drawSkeleton();
        bend(settle);
        for (const { node, shape } of fading)
          setAttribute(node, 'opacity', shape.layer === 'vertex' ? Math.max(settle ** 4, reveal) : reveal);
        for (const { node } of leaving) setAttribute(node, 'opacity', 1 - Math.max(settle, reveal));
      },
      finish: () => {
        this.cutShort();
        if (!motion) return;
        after.forEach((point, id) => positions.set(id, point));
        travellers.forEach(place);
        if (far) this.skeleton.draw(overview, positions, () => false);
      },
    };
  }
}
