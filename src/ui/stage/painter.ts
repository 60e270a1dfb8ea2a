import { isSamePoint, mixPoints, type Box, type Point } from '#core/grid/drawing';
import type { Look, Move, Shot } from '#core/motion/move';
import { pointList } from '#core/picture/glyphs';
import { rounded } from '#core/picture/markup';
import { MOST_DRAWN_IN_FULL, nearVertices, overviewOf } from '#core/picture/overview';
import { PAGE_PEN } from '#core/picture/pen';
import { LAYERS, positionsOf, shapesOf, transformOf, type Positions } from '#core/picture/shapes';
import type { Scene } from '#core/scene/scene';
import { Groups, setAttribute, type Group } from './groups';
import { Skeleton } from './skeleton';

// Past this many moving vertices, the unseen groups that stand for the dots of a skeleton wait at their destinations.
const MOST_UNSEEN_MOVING = 60;
const NO_SKELETON = { lines: [], dots: [] };

/** A move that has been worked out, but has not touched the screen. */
export interface PlannedMove {
  readonly from: Shot;
  readonly to: Shot;
  readonly move: Move;
  /** What is too far away to be drawn in full, if anything is. */
  readonly skeleton: Pick<NonNullable<ReturnType<typeof overviewOf>>, 'lines' | 'dots'> | undefined;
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
    const positions = positionsOf(scene);
    this.positions = positions;
    this.groups.update(shapesOf(overview?.rest ?? scene, PAGE_PEN));
    for (const group of this.groups.byKey.values())
      setLook(group, { transform: transformOf(group.shape, positions), opacity: 1, points: group.shape.points });
    this.skeleton.draw(overview ?? NO_SKELETON, positions, () => false);
  }

  /** The class of moves is handed in, because its code is not fetched until something may move. */
  plan(from: Shot, to: Shot, views: readonly Box[], MoveClass: typeof Move): PlannedMove {
    const inView = nearVertices([from.scene, to.scene], views);
    const places = positionsOf(from.scene);
    const crowd = to.scene.vertices.filter((end) => inView?.has(end.id) && !isSamePoint(end, places.get(end.id)));
    // Nobody reads the labels of so many vertices on the move.
    const near = crowd.length > MOST_DRAWN_IN_FULL ? new Set<number>() : inView;
    const [earlier, later] = [from, to].map(({ scene }) => near && overviewOf(scene, near));
    const move = new MoveClass({ ...from, drawn: earlier?.rest }, { ...to, drawn: later?.rest }, PAGE_PEN);
    return { from, to, move, skeleton: to.scene.vertices.length < from.scene.vertices.length ? earlier : later };
  }

  /** Puts a move's shapes on screen in its present pose. Returns the way to paint each later pose. */
  begin({ move, skeleton }: PlannedMove): () => void {
    const { moving } = move.motion;
    this.positions = move.positions;
    this.groups.update(move.shapes.map(({ shape }) => shape));
    const drawn = move.shapes.map((item) => ({ item, group: this.groups.byKey.get(item.shape.key) as Group }));
    for (const { item, group } of drawn) setLook(group, move.lookOf(item));

    const drawSkeleton = this.skeleton.draw(skeleton ?? NO_SKELETON, move.positions, (id) => moving.has(id));
    const waiting = new Set<number>(moving.size > MOST_UNSEEN_MOVING ? skeleton?.dots : []);
    const animated = drawn.filter(
      ({ item }) => move.isAnimated(item) && !(item.shape.layer === 'vertex' && waiting.has(item.shape.anchors[0])),
    );
    return () => {
      for (const { item, group } of animated) setLook(group, move.lookOf(item));
      if (skeleton) drawSkeleton();
    };
  }
}
