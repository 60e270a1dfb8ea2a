import type { Point } from '#core/grid/drawing';
import { pointList } from '#core/scene/glyphs';
import { mixPoints, type Motion, type Progress } from '#core/scene/motion';
import { transformOf, type Positions } from '#core/scene/shapes';
import { removeAttributes, setAttribute, type Changes, type Group } from './groups';

/** How the painter's groups and positions have to change to show a scene. */
export interface Plan {
  readonly before: Positions;
  readonly after: Positions;
  /** Missing for a cut. */
  readonly motion: Motion | undefined;
  readonly changes: Changes;
  /** The groups that stay on screen and have to follow their vertices. */
  readonly following: readonly Group[];
  /** Keeps the old highlights until the move ends, to show which edges line up. */
  readonly keepsHighlights: boolean;
}

/** A change of scene under way. Any progress can be painted, in any order; `finish` paints the scene exactly. */
export class Transition {
  /** Where the vertices are on screen now. */
  readonly positions: Map<number, Point>;
  readonly needs: Motion['needs'];
  /** Redraws what is not made of groups, whenever the positions have changed. */
  onMove: (isFinished: boolean) => void = () => {};
  private readonly leaving: readonly Group[];
  private readonly fadingIn: readonly Group[];
  private readonly reshaped: Changes['altered'];

  constructor(private readonly plan: Plan) {
    const { before, after, motion, changes } = plan;
    this.positions = new Map(motion ? [...before, ...after] : after);
    // A mark that the new scene lacks goes at once, so that none is ever stale.
    this.leaving = changes.leaving.filter((group) => this.leavesSlowly(group));
    for (const group of changes.leaving) {
      if (this.leaving.includes(group)) removeAttributes(group);
      else group.node.remove();
    }
    // A new edge is drawn out from its parent, and so needs no fade.
    this.fadingIn = changes.entering.filter(
      ({ shape }) => motion && (shape.layer !== 'edge' || shape.anchors.every((id) => before.has(id))),
    );
    this.reshaped = changes.altered.filter(
      ({ shape, was }) => was.points && was.points.length === shape.points?.length,
    );
    this.needs = {
      room: false,
      swing: false,
      ...motion?.needs,
      settle: this.reshaped.length > 0 || !!motion?.needs.settle,
    };
  }

  place(groups: Iterable<Group>): void {
    for (const { node, shape } of groups) setAttribute(node, 'transform', transformOf(shape, this.positions));
  }

  paint(progress: Progress & { reveal: number }): void {
    const { settle, reveal } = progress;
    this.plan.motion?.poseAt(progress, this.positions);
    this.place(this.plan.following);
    this.place(this.leaving);
    this.onMove(false);
    this.reshapeStrands(settle);
    for (const { node, shape } of this.fadingIn)
      setAttribute(node, 'opacity', shape.layer === 'vertex' ? Math.max(settle ** 4, reveal) : reveal);
    for (const { node } of this.leaving) setAttribute(node, 'opacity', 1 - Math.max(settle, reveal));
  }

  /** Ends all fading, but leaves the vertices where they are, for the next transition to start from. */
  interrupt(): void {
    for (const { node } of this.leaving) node.remove();
    for (const { node } of this.fadingIn) node.removeAttribute('opacity');
    for (const id of this.positions.keys()) if (!this.plan.after.has(id)) this.positions.delete(id);
    this.reshapeStrands(1);
  }

  finish(): void {
    this.interrupt();
    if (!this.plan.motion) return;
    this.plan.after.forEach((point, id) => this.positions.set(id, point));
    this.place(this.plan.following);
    this.onMove(true);
  }

  private leavesSlowly({ shape: { layer, anchors } }: Group): boolean {
    const { motion, after, keepsHighlights } = this.plan;
    if (layer === 'highlight') return keepsHighlights;
    return !!motion && (layer === 'vertex' || layer === 'edge') && anchors.some((id) => !after.has(id));
  }

  private reshapeStrands(share: number): void {
    for (const { node, shape, was } of this.reshaped) {
      const points = (shape.points ?? []).map((to, i) => mixPoints(was.points?.[i] ?? to, to, share));
      node.firstElementChild?.setAttribute('points', pointList(points));
    }
  }
}
