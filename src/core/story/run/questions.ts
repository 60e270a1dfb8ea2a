import { rankNeighbours, valuesOf, type Values } from '#core/bends/ahead';
import { isBalanced, largestPairs } from '#core/bends/balanced';
import { neighboursIn, rootModel } from '#core/bends/model';
import type { BalanceStep } from '#core/bends/trace';
import type { Run } from '#core/grid/run';
import { pathMarks, valueMarks } from '#core/scene/marks';
import { withNote } from '#core/scene/note';
import type { Mark, Scene } from '#core/scene/scene';
import { counted, listOf, namesIn, say, stress, titleOf, type Sentence } from '#core/scene/sentence';
import { treeScene } from '#core/scene/tree-scene';
import type { Stop } from '#core/story/stops';
import { withNamed, type Frame } from '#core/story/storyline';
import { NONE, type Vertex } from '#core/tree/tree';
import { snugFrame } from './framing';
import { stateAt, type RunState } from './state';

/** Something to guess before the next step. An answer is an index into `options`, or a vertex if there are none. */
export interface Question {
  readonly kind: 'whether' | 'vertex' | 'pair' | 'bends';
  readonly prompt: Sentence;
  readonly scene: Scene;
  readonly options?: readonly Sentence[];
  /** Every right answer; the first is what the algorithm goes on to do. */
  readonly accepted: readonly number[];
  /** Why an answer is right or wrong, in words and on the drawing. */
  explain(answer: number): { readonly reason: Sentence; readonly scene: Scene };
}

interface Situation {
  readonly run: Run;
  readonly state: RunState;
  readonly values: Values;
  /** The drawing with one vertex in focus and its values written round it. */
  at(v: Vertex, more?: readonly Mark[]): Scene;
  /** The same without the values. */
  ringing(v: Vertex): Scene;
  readonly bare: Scene;
}

function situationAt(run: Run, step: number): Situation {
  const state = stateAt(run, { step, event: 0 });
  const { model, drawing, present, newest } = state;
  const frame = snugFrame(run.layout.boxes[step]);
  const values = valuesOf(model, newest);
  const draw = (focus: Vertex, marks: readonly Mark[]): Scene => ({
    ...treeScene(run.tree, drawing, {
      present,
      frame,
      marks,
      vertex: (v) => {
        if (v === focus) return { tone: 'focus', ringed: true };
        return v === newest ? { tone: 'fresh' } : {};
      },
    }),
    isWhole: true,
  });
  return {
    run,
    state,
    values,
    bare: draw(NONE, []),
    ringing: (v) => draw(v, []),
    at: (v, more = []) => draw(v, [...more, ...valueMarks(v, rankNeighbours(model, values, v))]),
  };
}

function askWhether(now: Situation, next: BalanceStep | undefined): Question {
  const name = namesIn(now.run.tree);
  const { newest, current } = now.state;
  return {
    kind: 'whether',
    prompt:
      now.state.event?.kind === 'add'
        ? say`With ${name(newest)} added, will anything be rebalanced?`
        : say`After that swing at ${name(current)}, will anything else be rebalanced?`,
    scene: now.bare,
    options: [say`Yes`, say`No`],
    accepted: [next ? 0 : 1],
    explain: () =>
      next
        ? { reason: say`Somewhere the two largest values meet at a corner.`, scene: now.bare }
        : {
            reason: say`At every vertex, ${name(current)} included, two largest values still face each other.`,
            scene: now.at(current),
          },
  };
}

function askVertex(now: Situation, next: BalanceStep): Question {
  const { tree } = now.run;
  const name = namesIn(tree);
  const { model, newest } = now.state;
  // Post-order fixes only that a vertex waits for those beyond it: any unbalanced one with none beyond could be next.
  const { order, parent } = rootModel(model, newest);
  const waitsFor = new Map<Vertex, Vertex>();
  const ready: Vertex[] = [];
  for (const v of order.toReversed()) {
    if (!waitsFor.has(v) && !isBalanced(now.values, v)) ready.push(v);
    const first = ready.at(-1) === v ? v : waitsFor.get(v);
    if (first !== undefined) waitsFor.set(parent[v], first);
  }
  return {
    kind: 'vertex',
    prompt: say`Which vertex will be rebalanced next? Pick it on the drawing.`,
    scene: {
      ...now.bare,
      vertices: now.bare.vertices.map((vertex) => ({ ...vertex, action: `Answer ${titleOf(tree, vertex.id)}` })),
    },
    accepted: [...new Set([next.vertex, ...ready])],
    explain(v) {
      // No values are shown at a vertex that the next question may be about.
      if (v === next.vertex || ready.includes(v)) {
        const aside = v === next.vertex ? '' : say` This run happens to visit ${name(next.vertex)} first.`;
        return { reason: say`${name(v)} is not balanced, and all beyond it is.${aside}`, scene: now.ringing(v) };
      }
      const isFine = isBalanced(now.values, v);
      const reason = isFine
        ? say`${name(v)} is balanced: ${neighboursIn(model, v).length === 1 ? 'a leaf always is' : 'two largest values face each other'}. Next is ${name(next.vertex)}.`
        : say`${name(v)} is not balanced, but it must wait for ${name(waitsFor.get(v) ?? next.vertex)}, which lies beyond it as seen from ${name(newest)}.`;
      return { reason, scene: withNote(now.ringing(v), v, isFine ? 'already balanced' : 'has to wait') };
    },
  };
}

function askPair(now: Situation, { vertex, values }: BalanceStep): Question {
  const name = namesIn(now.run.tree);
  const { model } = now.state;
  const around = neighboursIn(model, vertex).sort((a, b) => a - b);
  const every = around.flatMap((a, i) => around.slice(i + 1).map((b) => [a, b]));
  // At degree 4, lining up two branches lines up the other two, so there are three pairings and not six.
  const pairings = every.slice(0, 3).map((pair, i) => (around.length === 4 ? [pair, every[5 - i]] : [pair]));
  const indexOf = (ends: readonly { neighbour: Vertex }[]): number =>
    pairings.findIndex((lines) => lines.some((pair) => ends.every(({ neighbour }) => pair.includes(neighbour))));
  const accepted = [...new Set([indexOf(values.slice(0, 2)), ...largestPairs(model, now.values, vertex).map(indexOf)])];
  const valueOf = (u: Vertex): number => values.find(({ neighbour }) => neighbour === u)?.value ?? -1;
  return {
    kind: 'pair',
    prompt: say`Which branches at ${name(vertex)} will line up?`,
    scene: now.ringing(vertex),
    options: pairings.map((lines) =>
      listOf(
        lines.map((pair) => listOf(pair.map(name), '–')),
        ', ',
      ),
    ),
    accepted,
    explain(answer) {
      const [[a, b]] = pairings[answer].toSorted(
        (one, other) => valueOf(other[0]) + valueOf(other[1]) - valueOf(one[0]) - valueOf(one[1]),
      );
      const held = say`${name(a)} and ${name(b)} hold ${valueOf(a)} and ${valueOf(b)}`;
      const wanted = say`the two largest values, ${values[0].value} and ${values[1].value}`;
      const reason = accepted.includes(answer)
        ? say`${held}: no two values are larger.`
        : say`${held}, but the line must go to ${wanted}.`;
      return {
        reason,
        scene: now.at(vertex, [
          { kind: 'highlight', path: [a, vertex, b], tone: accepted.includes(answer) ? 'fresh' : 'bend' },
        ]),
      };
    },
  };
}

function askBends(now: Situation, next: BalanceStep): Question {
  const { run, state } = now;
  const name = namesIn(run.tree);
  const counts = [state.bends - 2, state.bends - 1, state.bends, state.bends + 1].filter((count) => count >= 0);
  const scene = now.at(next.vertex, pathMarks(state.drawing, state.worst));
  return {
    kind: 'bends',
    prompt: say`The worst path has ${counted(state.bends, 'bend')}. What will b(M) be once ${name(next.vertex)} is balanced?`,
    scene,
    options: counts.map((count) => say`${count}`),
    accepted: [counts.indexOf(next.bends)],
    explain: () => ({ reason: say`It will be ${next.bends}. Go on to see why.`, scene }),
  };
}

/** One of the questions that `questionCounts` says are asked before going on from `step`. */
export function questionAfter(run: Run, step: number, index: number): Question {
  const now = situationAt(run, step);
  const coming = run.trace.steps[step];
  if (coming?.kind !== 'balance') return askWhether(now, undefined);
  return [askWhether, askVertex, askPair, askBends][index](now, coming);
}

/** The verdict on an answer, or the right answer for a class that has only raised its hands. */
export function feedbackOn(
  question: Question,
  answer: number | undefined,
  name: (v: Vertex) => Sentence,
): { sentence: Sentence; scene: Scene } {
  const [right] = question.accepted;
  const { reason, scene } = question.explain(answer ?? right);
  let verdict = stress('focus', say`${question.options?.[right] ?? name(right)}.`);
  if (answer !== undefined)
    verdict = question.accepted.includes(answer) ? stress('fresh', 'Right.') : stress('bend', 'Not quite.');
  return { sentence: say`${verdict} ${reason}`, scene };
}

/** What the player shows at a question, or at its answer. */
export function frameAmongQuestions(run: Run, stop: Stop, given: number | undefined): Frame {
  const question = questionAfter(run, stop.step, stop.question ?? 0);
  if (stop.kind === 'answer') return withNamed(feedbackOn(question, given, namesIn(run.tree)));
  return withNamed({ scene: question.scene, sentence: say`${stress('picked', 'Predict.')} ${question.prompt}` });
}
