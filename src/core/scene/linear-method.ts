import { faceEachOther, largestPairs } from '#core/bends/balanced';
import { bendsAlong, worstPath } from '#core/bends/count';
import { leastAhead, leastBranches, leastValues, leastValuesIn, type LeastValues } from '#core/bends/linear';
import { boxOf, joinBoxes, modelOfDrawing, type Box, type Drawing } from '#core/grid/drawing';
import { balancedAt } from '#core/grid/rearrange';
import { isLeaf, type Tree, type Vertex } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';
import { certificateFrame } from './certificate';
import { pathMarks, valueMarks } from './marks';
import { withNote } from './note';
import type { Mark, Scene, Tone } from './scene';
import { counted, listOf, namesIn, plainText, say, stress, type Sentence } from './sentence';
import type { Frame, Storyline } from './storyline';
import { frameAround, treeScene } from './tree-scene';

interface Valuing {
  readonly pass: 'inward' | 'outward';
  readonly p: Vertex;
  readonly v: Vertex;
  readonly value: number;
}

interface Lining {
  readonly v: Vertex;
  readonly pair: readonly [Vertex, Vertex];
  readonly before: Drawing;
  readonly after: Drawing;
}

const ROOT = 0;

/** Why the edge from p to v has its least value, from the values beyond v. */
export function explainLeastValue(tree: Tree, least: LeastValues, p: Vertex, v: Vertex): Sentence {
  const name = namesIn(tree)(v);
  const beyond = leastBranches(tree, least, v).flatMap(({ neighbour, value }) => (neighbour === p ? [] : [value]));
  if (beyond.length === 0) return say`${name} is a leaf, so no bend lies ahead.`;
  if (beyond.length === 1) return say`The one branch beyond ${name} has ${beyond[0]}, and it can go straight on.`;
  const values = say`The branches beyond ${name} have ${listOf(beyond)}`;
  return beyond[0] === beyond[1]
    ? say`${values}. Only one can go straight on, so the tie costs a bend.`
    : say`${values}. The largest goes straight on, and a turn cannot lift another past it.`;
}

/** The third pass on a drawing: a vertex whose two largest least values face each other already is left alone. */
function lineUpAll(tree: Tree, least: LeastValues, start: Drawing): Lining[] {
  let after = start;
  return rootAt(tree, ROOT)
    .order.filter((v) => !isLeaf(tree, v))
    .map((v) => {
      const before = after;
      const model = modelOfDrawing(tree, before);
      const pairs = largestPairs(model, leastValuesIn(model, tree, least), v);
      const [first, second] = (pairs.find((pair) => faceEachOther(...pair)) ?? pairs[0]).map((u) => u.neighbour);
      after = balancedAt(tree, before, v, least);
      return { v, pair: [first, second], before, after };
    });
}

function startFrame(tree: Tree, drawing: Drawing, frame: Box): Frame {
  const model = modelOfDrawing(tree, drawing);
  const worst = worstPath(model);
  const bends = counted(bendsAlong(model, worst).length, 'bend');
  const scene = treeScene(tree, drawing, {
    frame,
    marks: pathMarks(drawing, worst),
    vertex: (v) => (v === ROOT ? { ringed: true } : undefined),
    summary: `The worst path has ${bends}.`,
  });
  return {
    scene: withNote(scene, ROOT, 'root', 'ink'),
    sentence: say`This drawing has ${bends}. Take any vertex as the root, say ${namesIn(tree)(ROOT)}, and work out the values from the leaves inward.`,
  };
}

function valuingFrame(tree: Tree, least: LeastValues, drawing: Drawing, frame: Box, done: readonly Valuing[]): Frame {
  const now = done[done.length - 1];
  const name = namesIn(tree);
  const toneOf = (known: Valuing): Tone =>
    known === now ? 'fresh' : known.p === now.v && known.v !== now.p ? 'focus' : 'faint';
  // Both values of an edge would crowd it, so the second pass shows of the first only what it reads.
  const marks = done
    .filter((known) => known.pass === now.pass || toneOf(known) === 'focus')
    .map((known): Mark => ({
      kind: 'value',
      vertex: known.p,
      toward: known.v,
      text: String(known.value),
      tone: toneOf(known),
      arrow: true,
    }));
  const result = say`from ${name(now.p)} through ${name(now.v)} the value is ${now.value}.`;
  const lead = say`${now.pass === 'inward' ? 'Inward' : 'Outward'}: ${result}`;
  return {
    scene: treeScene(tree, drawing, {
      frame,
      marks: [{ kind: 'highlight', path: [now.p, now.v], tone: 'fresh' }, ...marks],
      vertex: (v) => ({ ringed: v === ROOT, tone: v === now.v ? 'focus' : 'ink' }),
      summary: plainText(lead),
    }),
    sentence: say`${stress('fresh', lead)} ${explainLeastValue(tree, least, now.p, now.v)}`,
  };
}

function liningFrame(tree: Tree, least: LeastValues, frame: Box, { v, pair, before, after }: Lining): Frame {
  const name = namesIn(tree);
  const largest = listOf(pair.map((u) => say`${leastAhead(tree, least, v, u)} through ${name(u)}`));
  const sceneOf = (drawing: Drawing): Scene =>
    treeScene(tree, drawing, {
      frame,
      marks: [
        { kind: 'highlight', path: [pair[0], v, pair[1]], tone: 'focus' },
        ...valueMarks(v, leastBranches(tree, least, v)),
      ],
      vertex: (u) => (u === v ? { tone: 'focus' } : undefined),
      summary: plainText(say`The largest values at ${name(v)} are ${largest}.`),
    });
  const swings = after !== before;
  return {
    scene: sceneOf(after),
    lead: swings ? sceneOf(before) : undefined,
    sentence: say`${stress('focus', say`Line up at ${name(v)}.`)} The two largest are ${largest}. ${swings ? 'Swing them into one line.' : 'They face each other already.'}`,
  };
}

/** The linear method, from any drawing of the tree to an optimal one and its certificate. Diamonds open the passes. */
export function linearStoryline(tree: Tree, start: Drawing): Storyline {
  const valuings: Valuing[] = [];
  const least = leastValues(tree, ROOT, (pass, p, v, value) => valuings.push({ pass, p, v, value }));
  const linings = lineUpAll(tree, least, start);
  const drawings = [start, ...linings.map(({ after }) => after)];
  const frame = frameAround(joinBoxes(drawings.map((drawing) => boxOf(drawing))), 6, 4);

  const frames = [
    () => startFrame(tree, start, frame),
    ...valuings.map((_, i) => () => valuingFrame(tree, least, start, frame, valuings.slice(0, i + 1))),
    ...linings.map((lining) => () => liningFrame(tree, least, frame, lining)),
    () => certificateFrame(tree, drawings[drawings.length - 1], frame),
  ];
  const last = frames.length - 1;
  const openings = [1, 1 + valuings.length / 2, 1 + valuings.length, last];
  return {
    last,
    ticks: frames.map((_, step) => ({ step, key: openings.includes(step) })),
    frameAt: (step) => frames[step](),
  };
}
