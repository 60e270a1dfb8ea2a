import { postOrdersFrom, type Checked } from '#core/bends/post-orders';
import type { BalanceStep, Trace } from '#core/bends/trace';
import { runAlgorithm } from '#core/bends/tracing';
import { readIndex, readList, readParts, type Claim } from '#core/exercises/claim';
import { withVerticesMoved } from '#core/exercises/parts/renaming';
import { straightLinesIn } from '#core/exercises/parts/straight-lines';
import {
  actOnTurns,
  afterTurn,
  afterTurns,
  keepsPairing,
  turnableScene,
  turnThatLinesUp,
  turnToLines,
  type Turn,
} from '#core/exercises/parts/turns';
import { askForWorstEnds } from '#core/exercises/parts/worst-ends';
import { slip, UNDO, type Level, type Picture, type ProblemMaker, type Verdict } from '#core/exercises/problem';
import { bendsIn, lyingWide, type Drawing } from '#core/grid/drawing';
import { unbalancedIn } from '#core/grid/rearrange';
import { drawingAt, layOutReplay } from '#core/grid/run';
import { counted, listOf, namesIn, say, stress, titleOf, type Sentence } from '#core/scene/sentence';
import { checkBalance } from '#core/story/reasons';
import { firstSuitable, randomTree, seededRandom, shuffled, type Random } from '#core/tree/random';
import { makeTree, NONE, verticesOf, type Tree, type Vertex } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';

/** The least and the most vertices. The level is also the number of balance steps that the algorithm takes. */
const SIZES = { 1: [7, 9], 2: [10, 14], 3: [12, 20] };

/** A run stopped just after an addition. */
interface Paused {
  readonly tree: Tree;
  readonly drawing: Drawing;
  readonly newest: Vertex;
  /** What the algorithm goes on to do before its next addition. */
  readonly steps: readonly Pick<BalanceStep, 'vertex' | 'values' | 'bends'>[];
}

function stepsAfter({ steps }: Trace, step: number): BalanceStep[] {
  const found: BalanceStep[] = [];
  for (let next = steps[step]; next?.kind === 'balance'; next = steps[step + found.length]) found.push(next);
  return found;
}

function pausedRun(level: Level, random: Random): Paused {
  const [least, most] = SIZES[level];
  const { whole, trace, step } = firstSuitable(
    () => {
      const whole = randomTree(most, random);
      const trace = runAlgorithm(whole);
      const step = trace.steps.findIndex(({ kind, vertex }, i) => {
        const steps = kind === 'add' && vertex + 1 >= least ? stepsAfter(trace, i + 1) : [];
        // Straightening a lone corner takes no thought, so some step must be at a fork.
        return steps.length === level && steps.some(({ values }) => values[2].value >= 0);
      });
      return { whole, trace, step: step + 1 };
    },
    ({ step }) => step > 0,
  );
  const newest = trace.steps[step - 1].vertex;
  const sofar = { ...trace, additions: trace.additions.slice(0, newest + 1), steps: trace.steps.slice(0, step) };
  return {
    tree: makeTree(whole.labels.slice(0, newest + 1), whole.edges.slice(0, newest)),
    drawing: lyingWide(drawingAt(layOutReplay(sofar), step)),
    newest,
    steps: stepsAfter(trace, step),
  };
}

function renamedRun({ tree, drawing, newest, steps }: Paused, random: Random): Paused {
  const newVertex = shuffled(verticesOf(tree), random);
  const reordered = (axis: Int32Array): Int32Array => axis.map((_, v) => axis[newVertex.indexOf(v)]);
  return {
    tree: withVerticesMoved(tree, newVertex),
    drawing: { x: reordered(drawing.x), y: reordered(drawing.y) },
    newest: newVertex[newest],
    steps: steps.map(({ vertex, values, bends }) => ({
      vertex: newVertex[vertex],
      values: values.map((ranked) => ({ ...ranked, neighbour: newVertex[ranked.neighbour] ?? NONE })),
      bends,
    })),
  };
}

function picturesOf({ tree, newest }: Paused, drawing: Drawing, focus?: Vertex): Picture[] {
  const scene = turnableScene(tree, drawing, {
    vertex: (v) => {
      if (v === focus) return { tone: 'focus', ringed: true };
      return v === newest ? { tone: 'fresh', ringed: true } : {};
    },
    summary: `The new vertex is ${titleOf(tree, newest)}.`,
  });
  return [{ scene }];
}

/** Right if some post-order from the new vertex, with some choice among ties, makes exactly these moves. */
function gradeTurns(paused: Paused, turns: readonly Turn[]): Verdict<readonly Turn[]> {
  const { tree, newest } = paused;
  const name = namesIn(tree);
  const orders = postOrdersFrom(tree, newest);
  let drawing = paused.drawing;
  let progress: Iterable<Checked> = [0];

  for (let move = 0; ; move++) {
    const wrong = (mistake: string, reason: Sentence, v?: Vertex): Verdict<readonly Turn[]> => ({
      ...slip(mistake, reason, picturesOf(paused, drawing, v)),
      pictured: turns.slice(0, move),
    });
    const unbalanced = unbalancedIn(tree, drawing);
    const reached = orders.passOver(progress, (v) => !unbalanced.includes(v));
    const due = unbalanced.filter((v) => orders.check(reached, v).length > 0);
    if (move === turns.length) {
      if (!reached.has(orders.finished))
        return wrong(
          'stopped before the walk was over',
          say`The walk is not over: a vertex that it has yet to check is not balanced.`,
        );
      const bends = counted(bendsIn(tree, drawing), 'bend');
      const reason = say`Balance could have made exactly these moves. The worst path now has ${bends}.`;
      return { right: true, reason, pictures: picturesOf(paused, drawing) };
    }

    const v = turns[move].vertex;
    const turned = afterTurn(tree, drawing, turns[move]);
    if (keepsPairing(tree, drawing, turned, v)) {
      drawing = turned;
      continue;
    }
    const opening = say`Move ${move + 1}, shown as it began:`;
    if (checkBalance(tree, drawing, v).balanced)
      return wrong('moved a balanced vertex', say`${opening} ${name(v)} was balanced, so it must be left alone.`, v);
    if (!due.includes(v)) {
      const why = due.some((u) => pathBetween(tree, newest, u).includes(v))
        ? say`${name(v)} must wait for a vertex that lies beyond it, as seen from ${name(newest)}.`
        : say`it was not the turn of ${name(v)}. Each call finishes before the next begins, and none is made twice.`;
      return wrong('did not keep to post-order', say`${opening} ${why}`, v);
    }
    if (!checkBalance(tree, turned, v).balanced)
      return wrong(
        'lined up the wrong branches',
        say`${opening} ${name(v)} is the right vertex, but those are not its two largest values.`,
        v,
      );
    drawing = turned;
    progress = orders.check(reached, v);
  }
}

/** Balance checks each vertex once, so an answer with more moves than this has gone wrong within the first so many. */
function mostMovesIn({ tree }: Paused): number {
  return tree.labels.length + 1;
}

/** Each move that changes a pairing, as its vertex and the straight lines that it leaves there. */
function claimOfTurns(paused: Paused, turns: readonly Turn[]): Claim {
  const { tree } = paused;
  const moves: Claim[] = [];
  let drawing = paused.drawing;
  for (const turn of turns) {
    const after = afterTurn(tree, drawing, turn);
    if (!keepsPairing(tree, drawing, after, turn.vertex))
      moves.push({ at: turn.vertex, straight: straightLinesIn(tree, after, [turn.vertex]) });
    drawing = after;
  }
  return moves.slice(0, mostMovesIn(paused));
}

function turnsFrom(paused: Paused, claim: unknown): Turn[] {
  const { tree } = paused;
  let drawing = paused.drawing;
  return readList(claim, mostMovesIn(paused)).map((move) => {
    const { at, straight } = readParts(move);
    const { turn, after } = turnToLines(tree, drawing, readIndex(at, tree.labels.length), straight);
    drawing = after;
    return turn;
  });
}

/** Carry out the balance steps that follow one addition. */
export const algorithmProblem: ProblemMaker<readonly Turn[]> = (level, seed, isVaried) => {
  const random = seededRandom(seed);
  const run = pausedRun(level, random);
  const paused = isVaried ? renamedRun(run, random) : run;
  const { tree, drawing, newest, steps } = paused;
  const name = namesIn(tree);
  const added = say`Algorithm 1 has just added ${stress('fresh', name(newest))}.`;

  const solution: Turn[] = [];
  const worked = steps.map(({ vertex, values: [first, second] }, i) => {
    const pair = [first.neighbour, second.neighbour];
    solution.push(turnThatLinesUp(tree, afterTurns(tree, drawing, solution), vertex, pair));
    return say`${i === 0 ? say`In post-order from ${name(newest)}, the first unbalanced vertex is` : 'Next comes'} ${name(vertex)}. Line up ${name(pair[0])} (value ${first.value}) with ${name(pair[1])} (value ${second.value}).`;
  });

  return {
    statement: { edges: tree.edges, straight: straightLinesIn(tree, drawing), newest },
    prompt: say`${added} Carry out its balance steps, in order. Drag a branch round its vertex, or pick its first vertex and then an arrow.`,
    blank: [],
    view: (turns) => ({
      pictures: picturesOf(paused, afterTurns(tree, drawing, turns)),
      fields: [UNDO],
      status:
        turns.length > 0
          ? say`Your moves: ${listOf(
              turns.map(({ vertex }) => name(vertex)),
              ', then ',
            )}.`
          : undefined,
    }),
    act: actOnTurns,
    grade: (turns) => gradeTurns(paused, turns),
    claimOf: (turns) => claimOfTurns(paused, turns),
    answerFrom: (claim) => turnsFrom(paused, claim),
    closing: askForWorstEnds<readonly Turn[]>(tree, (turns) => afterTurns(tree, drawing, turns), solution),
    hints: [
      say`A vertex is checked only after everything beyond it, as seen from ${name(newest)}. Start far away and work back.`,
      say`At the start, these are not balanced: ${listOf(unbalancedIn(tree, drawing).map(name))}. Each step can change the list.`,
      say`You can begin at ${name(steps[0].vertex)}. ${checkBalance(tree, drawing, steps[0].vertex).reason}`,
    ],
    solution,
    worked: [
      ...worked,
      say`Every other vertex is balanced when its turn comes, and b(M) = ${steps[steps.length - 1].bends}. Another order of branches, or another choice in a tie, may be right too.`,
    ],
    sheet: {
      prompt: say`${added} List its balance steps in order, each with the two branches that line up, and draw the result.`,
      pictures: picturesOf(paused, drawing),
      needsGrid: true,
    },
  };
};
