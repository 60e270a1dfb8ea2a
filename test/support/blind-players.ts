// Readers who do not think. Each knows only what a problem puts on the screen.
import type { Action, Field, Problem, Verdict, View } from '#core/exercises/problem';
import { standingAfter, type Standing } from '#core/exercises/standing';
import { gripOn } from '#core/scene/grip';
import type { Sentence } from '#core/scene/sentence';
import { pickOne, type Random } from '#core/tree/random';

function fieldsOf<Kind extends Field['kind']>({ fields = [] }: View, ...kinds: Kind[]): (Field & { kind: Kind })[] {
  return fields.filter((field): field is Field & { kind: Kind } => kinds.some((kind) => kind === field.kind));
}

function wordsOf(sentence: Sentence): string {
  return sentence.map((span) => span.text).join('');
}

/** All that can be pressed, picked or swung, but for Undo and its like. */
export function presses(view: View): Action[] {
  return [
    ...view.pictures.flatMap(({ scene }, picture) => [
      ...scene.vertices
        .filter(({ action }) => action)
        .flatMap(({ id }): Action[] => {
          const grip = gripOn(scene, id);
          if (!grip) return [{ kind: 'vertex', picture, id }];
          const sides = grip.headings.filter((heading) => heading !== grip.heading);
          return sides.map((heading) => ({ kind: 'swing', swing: { pivot: grip.pivot.id, branch: id, heading } }));
        }),
      ...scene.edges
        .filter(({ action }) => action)
        .map(({ from, to }): Action => ({ kind: 'edge', picture, from, to })),
    ]),
    ...fieldsOf(view, 'buttons').flatMap(({ id, options }) =>
      options.map((_, value): Action => ({ kind: 'field', id, value })),
    ),
  ];
}

/** A small number, and -1 for a free direction. */
function likelyValue(field: Field, random: Random): number {
  if (field.kind === 'menu') return random(field.options.length);
  if (field.id === 'virtual') return -1;
  return field.id === 'bends' ? 2 + random(3) : random(3);
}

function fillIn<Answer>(problem: Problem<Answer>, answer: Answer, random: Random): Answer {
  for (const field of fieldsOf(problem.view(answer), 'number', 'menu'))
    answer = problem.act(answer, { kind: 'field', id: field.id, value: likelyValue(field, random) });
  return answer;
}

function pressAtRandom<Answer>(problem: Problem<Answer>, answer: Answer, random: Random, count: number): Answer {
  for (let i = 0; i < count; i++) {
    const offered = presses(problem.view(answer));
    if (offered.length > 0) answer = problem.act(answer, pickOne(offered, random));
  }
  return answer;
}

/** Checking an unfinished answer is free, so it goes on until one is marked. */
function randomAnswer<Answer>(problem: Problem<Answer>, random: Random): Answer {
  let answer = problem.blank;
  for (let round = 0; round < 12; round++) {
    answer = fillIn(problem, pressAtRandom(problem, answer, random, 1 + random(3)), random);
    const { right, mistake } = problem.grade(answer);
    if (right || mistake) break;
  }
  return answer;
}

/** Each row of buttons from left to right, with the rows below it for each; or else every vertex once. */
function pressEverything<Answer>(problem: Problem<Answer>, random: Random): Answer {
  const rows = (answer: Answer): (Field & { kind: 'buttons' })[] => fieldsOf(problem.view(answer), 'buttons');
  const pressRow = (answer: Answer, row: number): Answer =>
    (rows(answer)[row]?.options ?? []).reduce((sofar, _, value) => {
      const pressed = problem.act(sofar, { kind: 'field', id: rows(sofar)[row].id, value });
      return rows(pressed)[row].id === 'path' ? pressRow(pressed, row + 1) : pressed;
    }, answer);
  let answer = problem.blank;
  if (rows(answer).length > 0)
    answer = rows(answer).reduce((sofar, { id }, row) => (id === 'way' ? sofar : pressRow(sofar, row)), answer);
  else
    for (let i = 0; i < 12; i++) {
      const offered = presses(problem.view(answer))[i];
      if (!offered) break;
      answer = problem.act(answer, offered);
    }
  return fillIn(problem, answer, random);
}

/** Does what a verdict seems to say: types the numbers in it, and presses what it names. */
function obey<Answer>(problem: Problem<Answer>, answer: Answer, { reason }: Verdict<Answer>, random: Random): Answer {
  const text = wordsOf(reason).replaceAll('−', '-');
  const numbers = [...text.matchAll(/-?\d+/g)].map(Number);
  const named = reason.flatMap(({ vertex }) => vertex ?? []);
  const view = problem.view(answer);
  const blanks = fieldsOf(view, 'number');
  let blank = blanks.find(({ label }) => text.includes(wordsOf(label)));
  if (!blank && blanks.length > 0) blank = pickOne(blanks, random);
  const fresh = numbers.filter((number) => number !== blank?.value);
  const paths = reason.filter(({ tone }) => tone?.startsWith('series')).map((span) => span.text);
  function isMentioned(action: Action): boolean {
    if (action.kind === 'edge') return false;
    if (action.kind === 'vertex') return named.includes(action.id);
    if (action.kind === 'swing') return named.includes(action.swing.pivot);
    const row = fieldsOf(view, 'buttons').find(({ id }) => id === action.id);
    const option = wordsOf(row?.options[action.value ?? 0] ?? []);
    return paths.length > 0 && paths.every((path) => option.includes(path));
  }
  const mentioned = presses(view).filter(isMentioned);
  if (blank && fresh.length > 0) return problem.act(answer, { kind: 'field', id: blank.id, value: fresh[0] });
  return mentioned.length > 0 ? problem.act(answer, pickOne(mentioned, random)) : answer;
}

/** Each gives how the reader stands in the end. */
export const BLIND_PLAYERS: Record<string, (problem: Problem<unknown>, random: Random) => Standing | undefined> = {
  'pressing everything': (problem, random) => standingAfter(undefined, problem.grade(pressEverything(problem, random))),
  'a random answer': (problem, random) => standingAfter(undefined, problem.grade(randomAnswer(problem, random))),
  'following the feedback'(problem, random) {
    let answer = randomAnswer(problem, random);
    let standing: Standing | undefined;
    for (let check = 0; check < 6; check++) {
      const verdict = problem.grade(answer);
      standing = standingAfter(standing, verdict);
      if (verdict.right) break;
      answer = obey(problem, answer, verdict, random);
    }
    return standing;
  },
};
