// Readers who do not think. Each knows only what a problem puts on the screen.
import { standingAfter } from '#core/exercises/standing';
import { gripOn } from '#core/scene/grip';
import { pickOne } from '#core/tree/random';

const isForm = ({ kind }) => kind === 'number' || kind === 'menu';

/** All that can be pressed, picked or swung, but for Undo and its like. */
export function presses({ pictures, fields = [] }) {
  return [
    ...pictures.flatMap(({ scene }, picture) => [
      ...scene.vertices
        .filter(({ action }) => action)
        .flatMap(({ id }) => {
          const grip = gripOn(scene, id);
          if (!grip) return [{ kind: 'vertex', picture, id }];
          const sides = grip.headings.filter((heading) => heading !== grip.heading);
          return sides.map((heading) => ({ kind: 'swing', swing: { pivot: grip.pivot.id, branch: id, heading } }));
        }),
      ...scene.edges.filter(({ action }) => action).map(({ from, to }) => ({ kind: 'edge', picture, from, to })),
    ]),
    ...fields.flatMap(({ kind, id, options }) =>
      kind === 'buttons' ? options.map((_, value) => ({ kind: 'field', id, value })) : [],
    ),
  ];
}

/** Fills every blank with a likely value: a small number, and -1 for a free direction. */
function fillIn(problem, answer, random) {
  return (problem.view(answer).fields ?? []).filter(isForm).reduce((sofar, { id, options }) => {
    const likely = { virtual: () => -1, bends: () => 2 + random(3) }[id] ?? (() => random(3));
    const value = options ? random(options.length) : likely();
    return problem.act(sofar, { kind: 'field', id, value });
  }, answer);
}

function pressAtRandom(problem, answer, random, count) {
  for (let i = 0; i < count; i++) {
    const offered = presses(problem.view(answer));
    if (offered.length > 0) answer = problem.act(answer, pickOne(offered, random));
  }
  return answer;
}

/** Checking an unfinished answer is free, so it goes on until one is marked. */
function randomAnswer(problem, random) {
  let answer = problem.blank;
  for (let round = 0; round < 12; round++) {
    answer = fillIn(problem, pressAtRandom(problem, answer, random, 1 + random(3)), random);
    const { right, mistake } = problem.grade(answer);
    if (right || mistake) break;
  }
  return answer;
}

/** Each row of buttons from left to right, with the rows below it for each; or else every vertex once. */
function pressEverything(problem, random) {
  const rows = (answer) => (problem.view(answer).fields ?? []).filter(({ kind }) => kind === 'buttons');
  const pressRow = (answer, row) =>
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
function obey(problem, answer, { reason }, random) {
  const text = reason
    .map((span) => span.text)
    .join('')
    .replaceAll('−', '-');
  const numbers = [...text.matchAll(/-?\d+/g)].map(Number);
  const named = reason.flatMap(({ vertex }) => vertex ?? []);
  const view = problem.view(answer);
  const wordsOf = (label) => label.map((span) => span.text).join('');
  const blanks = (view.fields ?? []).filter(({ kind }) => kind === 'number');
  const blank =
    blanks.find(({ label }) => text.includes(wordsOf(label))) ?? (blanks.length > 0 && pickOne(blanks, random));
  const fresh = numbers.filter((number) => number !== blank?.value);
  const paths = reason.filter(({ tone }) => tone?.startsWith('series')).map((span) => span.text);
  const mentioned = presses(view).filter((action) =>
    action.kind === 'field'
      ? paths.length > 0 &&
        paths.every((path) =>
          wordsOf(view.fields.find(({ id }) => id === action.id).options[action.value]).includes(path),
        )
      : named.includes(action.swing?.pivot ?? action.id),
  );
  if (blank && fresh.length > 0) return problem.act(answer, { kind: 'field', id: blank.id, value: fresh[0] });
  return mentioned.length > 0 ? problem.act(answer, pickOne(mentioned, random)) : answer;
}

/** Each gives how the reader stands in the end. */
export const BLIND_PLAYERS = {
  'pressing everything': (problem, random) => standingAfter(undefined, problem.grade(pressEverything(problem, random))),
  'a random answer': (problem, random) => standingAfter(undefined, problem.grade(randomAnswer(problem, random))),
  'following the feedback'(problem, random) {
    let answer = randomAnswer(problem, random);
    let standing = undefined;
    for (let check = 0; check < 6; check++) {
      const verdict = problem.grade(answer);
      standing = standingAfter(standing, verdict);
      if (verdict.right) break;
      answer = obey(problem, answer, verdict, random);
    }
    return standing;
  },
};
