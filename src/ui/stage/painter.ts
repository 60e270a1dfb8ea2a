import type { Point } from '#core/grid/drawing';
import { mixPoints, planMotion } from '#core/scene/motion';
import { overviewOf } from '#core/scene/overview';
import { PAGE_PEN } from '#core/scene/pen';
import type { Scene, SceneEdge } from '#core/scene/scene';
import { LAYERS, positionsOf, shapesOf } from '#core/scene/shapes';
import { Groups, type Group } from './groups';
import { Skeleton } from './skeleton';
import { Transition } from './transition';

interface Options {
  readonly glides?: boolean;
  /** Draws the bare parts of the tree as a skeleton. */
  readonly far?: boolean;
  readonly keepsHighlights?: boolean;
}

// Past this many moving vertices, the unseen groups of a far view wait at their destinations.
const MOST_UNSEEN_MOVING = 60;

/** Keeps one SVG equal to a scene, and paints the way from one scene to the next. */
export class Painter {
  private readonly groups: Groups;
  private readonly skeleton: Skeleton;
  /** Where the vertices are on screen now, which is mid-air if a transition was cut short. */
  private positions: Map<number, Point>;
  private edges: readonly SceneEdge[];
  private transition: Transition | undefined;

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

  /** Starts towards a scene from whatever is on screen. */
  begin(scene: Scene, { glides, far, keepsHighlights = false }: Options = {}): Transition {
    this.transition?.interrupt();
    const [before, after] = [this.positions, positionsOf(scene)];
    const motion = glides ? planMotion(before, after, [...scene.edges, ...this.edges]) : undefined;
    const moves = (id: number): boolean => motion?.moving.has(id) ?? false;
    const overview = far ? overviewOf(scene) : { lines: [], dots: [], rest: scene };
    const changes = this.groups.update(shapesOf(overview.rest, PAGE_PEN));
    const waiting = new Set(motion && motion.moving.size > MOST_UNSEEN_MOVING ? overview.dots : []);
    const following = [...this.groups.byKey.values()].filter(
      ({ shape }) => shape.anchors.some(moves) && !(shape.layer === 'vertex' && waiting.has(shape.anchors[0])),
    );

    const transition = new Transition({ before, after, motion, changes, following, keepsHighlights });
    transition.place(this.groups.byKey.values());
    const shrinking = far && motion ? this.edges.filter(({ from, to }) => !after.has(from) || !after.has(to)) : [];
    const { positions } = transition;
    const drawMoving = this.skeleton.draw({ ...overview, lines: [...overview.lines, ...shrinking] }, positions, moves);
    if (far)
      transition.onMove = (isFinished) =>
        isFinished ? this.skeleton.draw(overview, positions, () => false) : drawMoving();
    [this.transition, this.positions, this.edges] = [transition, positions, scene.edges];
    return transition;
  }
}
