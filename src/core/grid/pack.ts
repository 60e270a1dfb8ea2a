import { ahead, valuesOf } from '#core/bends/ahead';
import { largestTwoFace } from '#core/bends/balanced';
import { leastAhead, leastValues } from '#core/bends/linear';
import { opposite, straightOn, type Model } from '#core/bends/model';
import { tangledModel } from '#core/bends/tangle';
import type { Trace } from '#core/bends/trace';
import { REPLAY_LIMIT } from '#core/tree/limits';
import { NONE, type Tree, type Vertex } from '#core/tree/tree';
import { centralVertices, rootAt, type Rooted } from '#core/tree/walk';
import { closeGaps } from './close-gaps';
import { areaOf, type Drawing } from './drawing';
import { fillIn, Fitter, joined, LONE_VERTEX, unfold, type Outline } from './outline';

/** Whether the neighbours of v may stand in these four slots. */
type Allows = (v: Vertex, slots: readonly Vertex[]) => boolean;

// What one step of extra edge length costs, in grid points of area.
const SLACK_COST = 4;

/** Every way to give the children headings, the parent lying west. Mirror images are left out: the parent tries both. */
function arrangements(parent: Vertex, children: readonly Vertex[]): Vertex[][] {
  let all = [[NONE, NONE, parent, NONE]];
  for (const child of children) {
    all = all.flatMap((slots) =>
      slots.flatMap((taken, heading) =>
        taken !== NONE || (heading === 3 && slots[1] === NONE) ? [] : [slots.with(heading, child)],
      ),
    );
  }
  return parent === NONE ? all.filter((slots) => slots[0] === (children[0] ?? NONE)) : all;
}

/** Small, short-edged and, other things being equal, squarish. */
function costOf(outline: Outline): number {
  const { left, top, right, bottom, slack } = outline;
  return areaOf(outline) + SLACK_COST * slack + (right - left + bottom - top) / 2;
}

/** The cheapest outlines, no two with the same box so that the beam stays varied. */
function best(outlines: Outline[], beam: number): Outline[] {
  if (outlines.length === 1) return outlines;
  const kept: Outline[] = [];
  for (const { outline } of outlines
    .map((outline) => ({ outline, cost: costOf(outline) }))
    .sort((a, b) => a.cost - b.cost)) {
    const { left, top, right, bottom } = outline;
    if (kept.some((k) => k.left === left && k.top === top && k.right === right && k.bottom === bottom)) continue;
    if (kept.push(outline) === beam) break;
  }
  return kept;
}

/**
 * Small drawings of the whole tree, cheapest first, found by a beam search from the leaves inwards.
 *
 * An `Outline` is one drawing of a branch, known by the grid points that it covers. For each vertex v, only the `beam`
 * cheapest outlines of the branch below v are kept. To find them, each allowed way to give v's children their headings is
 * tried in turn. Starting from v alone, the children are joined on one at a time: every `partial` outline is combined with
 * every outline of the child and with its mirror image, on the shortest edge, or `stalk`, at which the two do not touch. The
 * beam is cut back after each child. `reserved` has a bit for each heading whose line must stay free, for the edge to v's
 * parent or to a child that is still to come.
 */
function packRooted(tree: Tree, { order, parent }: Rooted, allows: Allows, beam: number, fitter: Fitter): Outline[] {
  const outlines = new Map<Vertex, Outline[]>();
  const size = new Int32Array(order.length).fill(1);
  for (const v of order.toReversed()) {
    // Small branches go first: a large one can reach round them, but they cannot get past it.
    const children = tree.neighbours[v].filter((u) => u !== parent[v]).sort((a, b) => size[a] - size[b]);
    const found = arrangements(parent[v], children)
      .filter((slots) => allows(v, slots))
      .flatMap((slots) => {
        let reserved = slots.reduce((bits, u, heading) => (u === NONE ? bits : bits | (1 << heading)), 0);
        let partial = [LONE_VERTEX];
        for (const child of children) {
          const heading = slots.indexOf(child);
          const grown: Outline[] = [];
          reserved &= ~(1 << heading);
          for (const rest of partial) {
            fitter.beside(rest);
            for (const outline of outlines.get(child) ?? []) {
              for (const mirror of outline.top === outline.bottom ? [1] : [1, -1]) {
                const stalk = fitter.shortestStalk(outline, heading, mirror, reserved);
                grown.push(joined({ rest, child, outline, heading, mirror, stalk }));
              }
            }
          }
          partial = best(grown, beam);
          partial.forEach(fillIn);
        }
        return partial;
      });
    outlines.set(v, best(found, beam));
    for (const child of children) {
      size[v] += size[child];
      for (const outline of outlines.get(child) ?? []) forgetPoints(outline);
      outlines.delete(child);
    }
  }
  return outlines.get(order[0]) ?? [];
}

function forgetPoints(outline: Outline): void {
  for (let part = outline; part.last; part = part.last.rest) part.points = undefined;
}

function pack(tree: Tree, allows: Allows): Drawing {
  const size = tree.labels.length;
  const [beam, roots] = size <= REPLAY_LIMIT ? [12, 2] : [2, 1];
  const fitter = new Fitter();
  const tries = centralVertices(tree, roots).map((root) => {
    const [outline] = packRooted(tree, rootAt(tree, root), allows, beam, fitter);
    return { root, outline, cost: costOf(outline) };
  });
  const { root, outline } = tries.reduce((a, b) => (b.cost < a.cost ? b : a));
  // Screens are wide, so a tall drawing is laid on its side.
  const drawing = unfold(size, root, outline, outline.bottom - outline.top > outline.right - outline.left ? 1 : 0);
  closeGaps(drawing);
  return drawing;
}

/** A small drawing of exactly this model: branches may be mirrored, but the same neighbours face each other. */
export function packModel(tree: Tree, model: Model): Drawing {
  return pack(tree, (v, slots) =>
    slots.every((u, slot) => u === NONE || straightOn(model, u, v) === slots[opposite(slot)]),
  );
}

/** Allows any two largest values to face each other, so that every tie is a choice. */
function balancedBy(valueOf: (v: Vertex, u: Vertex) => number): Allows {
  return (v, slots) => {
    const [a, b, c, d] = slots.map((u) => (u === NONE ? -1 : valueOf(v, u)));
    return largestTwoFace(a, b, c, d);
  };
}

/** A small drawing with b(T) bends, by the linear method. */
export function packOptimal(tree: Tree): Drawing {
  const least = leastValues(tree);
  return pack(
    tree,
    balancedBy((v, u) => leastAhead(tree, least, v, u)),
  );
}

/** A small drawing with the bends of a model that is balanced everywhere, choosing afresh where its values tie. */
function packBalanced(tree: Tree, model: Model): Drawing {
  const values = valuesOf(model);
  return pack(
    tree,
    balancedBy((v, u) => ahead(model, values, v, u)),
  );
}

/** A small drawing of a run's last model. A careless run may end unbalanced, and packing must not hide that. */
export function packAfter({ ties }: Trace, tree: Tree, model: Model): Drawing {
  return ties === 'careful' ? packBalanced(tree, model) : packModel(tree, model);
}

/** A drawing with a corner wherever there can be one: something to untangle. */
export function packTangled(tree: Tree): Drawing {
  return packModel(tree, tangledModel(tree));
}
