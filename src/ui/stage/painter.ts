import { isSamePoint, mixPoints, type Box, type Point } from '#core/grid/drawing';
import { pointList } from '#core/scene/glyphs';
import { rounded } from '#core/scene/markup';
import { MOST_DRAWN_IN_FULL, nearVertices, overviewOf } from '#core/scene/overview';
import { PAGE_PEN } from '#core/scene/pen';
import type { Scene } from '#core/scene/scene';
import { LAYERS, positionsOf, shapesOf, transformOf, type Positions } from '#core/scene/shapes';
import type { Look, Shot, Tween } from '#core/scene/tween';
import { Groups, setAttribute, type Group } from './groups';
import { Skeleton } from './skeleton';

// Past this many moving vertices, the unseen groups that stand for the dots of a skeleton wait at their destinations.
const MOST_UNSEEN_MOVING = 60;
const NO_SKELETON = { lines: [], dots: [] };

/** A move that is on screen. Any moment of it can be painted, in any order. */
export interface Move {
  readonly tween: Tween;
  paint(moment: number): void;
}

function setLook({ node }: Group, { transform, opacity, points }: Look): void {
  setAttribute(node, 'transform', transform);
  setAttribute(node, 'opacity', opacity < 1 ? rounded(opacity) : undefined);
  if (points && node.firstElementChild) setAttribute(node.firstElementChild, 'points', pointList(points));
}

/** Keeps one SVG equal to a scene, or to a moment between two. */
export class Painter {
  private readonly groups: Groups;
  private readonly skeleton: Skeleton;
  private positions: Positions;

  /** `root` holds the markup that `layersMarkup` made for this scene. */
  constructor(root: Element, scene: Scene) {
    const layers = [...root.children];
    this.groups = new Groups(layers, shapesOf(scene, PAGE_PEN));
    this.skeleton = new Skeleton(layers[LAYERS.indexOf('edge')]);
    this.positions = positionsOf(scene);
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

  /** Shows a scene at rest, in full as far as it is near the view. */
  show(scene: Scene, view: Box): void {
    const near = nearVertices([scene], [view]);
    const overview = near && overviewOf(scene, near);
    const positions = (this.positions = positionsOf(scene));
    this.groups.update(shapesOf(overview?.rest ?? scene, PAGE_PEN));
    for (const group of this.groups.byKey.values())
      setLook(group, { transform: transformOf(group.shape, positions), opacity: 1, points: group.shape.points });
    this.skeleton.draw(overview ?? NO_SKELETON, positions, () => false);
  }

  /** The class of tweens is handed in, because its code is not fetched until something has to move. */
  begin(from: Shot, to: Shot, views: readonly Box[], Between: typeof Tween): Move {
    const inView = nearVertices([from.scene, to.scene], views);
    const places = positionsOf(from.scene);
    const crowd = to.scene.vertices.filter((end) => inView?.has(end.id) && !isSamePoint(end, places.get(end.id)));
    // Nobody reads the labels of so many vertices on the move.
    const near = crowd.length > MOST_DRAWN_IN_FULL ? new Set<number>() : inView;
    const [earlier, later] = [from, to].map(({ scene }) => near && overviewOf(scene, near));
    const tween = new Between({ ...from, drawn: earlier?.rest }, { ...to, drawn: later?.rest }, PAGE_PEN);
    const { moving } = tween.motion;
    this.positions = tween.positions;
    this.groups.update(tween.actors.map(({ shape }) => shape));
    const cast = tween.actors.map((actor) => ({ actor, group: this.groups.byKey.get(actor.shape.key) as Group }));
    for (const { actor, group } of cast) setLook(group, tween.lookOf(actor));

    const skeleton = (to.scene.vertices.length < from.scene.vertices.length ? earlier : later) ?? NO_SKELETON;
    const drawSkeleton = this.skeleton.draw(skeleton, tween.positions, (id) => moving.has(id));
    const waiting = new Set<number>(moving.size > MOST_UNSEEN_MOVING ? skeleton.dots : []);
    const animated = cast.filter(
      ({ actor }) =>
        tween.isAnimated(actor) && !(actor.shape.layer === 'vertex' && waiting.has(actor.shape.anchors[0])),
    );
    return {
      tween,
      paint(moment) {
        tween.seek(moment);
        for (const { actor, group } of animated) setLook(group, tween.lookOf(actor));
        if (near) drawSkeleton();
      },
    };
  }
}
