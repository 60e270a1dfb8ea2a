import { bendsAlong } from '#core/entries/bends';
import { aheadIn, modelOfDrawing, worstFrom } from '#core/entries/drawings';
import {
  counted,
  italic,
  pathMarks,
  RANKS,
  say,
  sketch,
  stress,
  writing,
  type Mark,
  type Scene,
  type Tone,
} from '#core/entries/scenes';
import type { Meaning, ProofFrame } from '#core/entries/stories';
import { verticesOf, type DrawnTree, type Vertex } from '#core/entries/trees';
import { middleOf, openedAt } from './middle';
import { tieFrame } from './tie';

/** An arrow beside the middle edge: above it to the right, or below it to the left. */
function pointer(way: 1 | -1, tone: Tone): Mark {
  const points = [
    [-0.4, 0],
    [0.4, 0],
    [0.27, -0.07],
    [0.4, 0],
    [0.27, 0.07],
  ].map(([x, y]) => ({ x: 1 + way * x, y: y - 0.24 * way }));
  return { kind: 'strand', key: `pointer ${way}`, points, tone, width: 0.035 };
}

/** The proof that a model balanced everywhere is best, on any such model with three vertices or more. */
export function closingTheGap(example: DrawnTree): ProofFrame[] {
  const { tree } = example;
  const { target, ends, back, v, arms } = middleOf(example);
  const [z, other] = ends;
  const drawing = openedAt(example.drawing, ends);
  const value = (from: Vertex, to: Vertex): number => aheadIn(tree, drawing, from, to);
  const worst = (from: Vertex, to: Vertex): Vertex[] => worstFrom(tree, drawing, from, to);
  const s = value(z, other);
  const t = value(other, z);
  const [x, y = -1] = arms.map((arm) => arm.value);
  const w = arms[0].neighbour;
  const over = [...worst(other, z).toReversed(), ...worst(z, other).slice(2)];
  const [first, second = []] = arms.map(({ neighbour }) => worst(v, neighbour));
  const avoiding = [...first.toReversed(), ...second.slice(1)];
  const outward = verticesOf(tree).filter((u) => !ends.includes(u));

  const beside = (vertex: Vertex, toward: Vertex, tone: Tone, text = String(value(vertex, toward))): Mark => ({
    kind: 'value',
    vertex,
    toward,
    text,
    tone,
    arrow: true,
  });
  const middle = (tone: Tone = 'focus'): Mark[] => [
    writing(1, -0.52, `s = ${s}`, tone),
    pointer(1, tone),
    writing(1, 0.52, `t = ${t}`, tone),
    pointer(-1, tone),
  ];
  const lettered = arms.map(({ neighbour }, i) => beside(v, neighbour, 'focus', 'xy'[i]));
  const named = { [v]: v === z ? 'v=z' : 'v' };
  const draw = (summary: string, marks: readonly Mark[], names: Record<Vertex, string> = {}): Scene =>
    sketch(tree, drawing, { [z]: 'z', [other]: 'z′', ...names }, { summary, marks });
  const symbols: Record<string, Meaning> = {
    s: { means: `The most bends from z through z′: here ${s}.`, lights: [worst(z, other)] },
    t: { means: `The most bends from z′ through z: here ${t}.`, lights: [worst(other, z)] },
    x: { means: `The most bends along the larger arm: here ${x}.`, lights: [first] },
    y: {
      means: y < 0 ? 'Here there is no second arm: −1.' : `The most bends along the second arm: here ${y}.`,
      lights: [second],
    },
    z: { means: '', lights: [[z]] },
    v: { means: '', lights: [[v]] },
  };
  // In the last step, where values at z are known to be least values.
  const atZ = [other, ...tree.neighbours[z].filter((u) => u !== other).sort((a, b) => value(z, b) - value(z, a))];
  atZ.slice(0, 3).forEach((u, i) => {
    symbols[`f_${i + 1}`] = { means: `The ${RANKS[i]} least value at z: here ${value(z, u)}.`, lights: [worst(z, u)] };
  });
  const arrows = target.map((toward, u) => beside(u, toward, 'focus', ''));

  return [
    {
      scene: draw('Each vertex has an arrow. Those of z and z′ share an edge.', [...arrows, ...middle()]),
      sentence: say`${tree.labels.length} arrows on ${tree.edges.length} edges.`,
    },
    {
      scene: draw('The middle edge has a value each way.', middle()),
      sentence: say`The two values of the middle edge.`,
      answered: {
        scene: draw('A worst path runs over the middle edge.', [...pathMarks(drawing, over), ...middle()]),
        sentence: say`The worst has ${s} + ${t} = ${counted(s + t, 'bend')}.`,
      },
    },
    {
      scene: draw(
        'A path through v avoids the middle edge.',
        [...pathMarks(drawing, avoiding, 'picked'), ...lettered, ...middle()],
        named,
      ),
      sentence: say`Here ${italic('x')} = ${x} and ${y < 0 ? 'there is one arm' : say`${italic('y')} = ${y}`}. The path has ${counted(bendsAlong(modelOfDrawing(tree, drawing), avoiding).length, 'bend')}.`,
    },
    {
      scene: draw(
        'The values back and onward are shown at v and w.',
        [
          beside(w, v, 'picked'),
          beside(v, back[v], 'picked'),
          beside(v, w, 'focus'),
          ...tree.neighbours[w].flatMap((u) => (u === v ? [] : beside(w, u, 'focus'))),
        ],
        { ...named, [w]: 'w' },
      ),
      sentence: say`${stress('picked', say`Back from ${italic('w')}: ${value(w, v)}. Back from ${italic('v')}: ${value(v, back[v])}.`)} ${stress('focus', say`On to ${italic('w')}: ${x}.`)}`,
    },
    {
      scene: draw(
        'The way into v, and its largest branches onward.',
        [{ kind: 'highlight', path: [back[v], v], tone: 'picked' }, beside(back[v], v, 'picked'), ...lettered],
        named,
      ),
      sentence: say`The value towards ${italic('v')} is max(${x}, ${y} + 1) = ${value(back[v], v)}.`,
      answered: tieFrame(),
    },
    {
      scene: draw('Each edge has its least value, looking away from the middle.', [
        { kind: 'highlight', path: over, tone: 'worst' },
        ...outward.map((u) => beside(back[u], u, 'witness')),
        ...middle('witness'),
      ]),
      sentence: say`Every drawing has ${s} + ${t} = ${counted(s + t, 'bend')} or more, and this one has just ${s + t}.`,
    },
  ].map((frame) => ({ ...frame, symbols }));
}
