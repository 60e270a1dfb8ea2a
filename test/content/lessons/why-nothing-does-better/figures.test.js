import { expect, it } from 'vitest';
import { closingTheGap } from '#content/lessons/why-nothing-does-better/closing-the-gap';
import { blanksOf, FIRST_TO_FILL, slipIn } from '#content/lessons/why-nothing-does-better/filling';
import { A, B, C, hubTree, P, V } from '#content/lessons/why-nothing-does-better/hub';
import { boundProof, ruleProof } from '#content/lessons/why-nothing-does-better/hub-proofs';
import { middleOf, openedAt } from '#content/lessons/why-nothing-does-better/middle';
import { straightOn } from '#content/lessons/why-nothing-does-better/straight-on';
import { tieFrame } from '#content/lessons/why-nothing-does-better/tie';
import { TWO_HUBS } from '#content/lessons/why-nothing-does-better/two-hubs';
import { witnessesOf, witnessing } from '#content/lessons/why-nothing-does-better/witnessing';
import { packOptimal } from '#core/grid/pack';
import { plainText } from '#core/scene/sentence';
import { allTrees } from '#core/tree/all-trees';
import { looksBalanced } from '#test/support/balance.ts';
import { bruteForceBends, everyModel } from '#test/support/brute-force.ts';
import { adjacency, drawingFault, drawingOf, mostBendsFrom, recountAhead } from '#test/support/geometry.ts';

const treesOf = (...sizes) => sizes.flatMap((size) => [...allTrees(size)]);
const badges = ({ scene }) => scene.marks.filter(({ kind }) => kind === 'badge').length;

function bruteForceLeast({ edges }, p, v) {
  const around = adjacency(edges);
  return Math.min(...Array.from(everyModel(edges), (turns) => mostBendsFrom(around, turns, p, v)));
}

it.each([1, 2, 3])('with %i forks, a choice is called best just when no model beats it', (forks) => {
  const least = bruteForceLeast(hubTree(forks), P, V);
  for (const chosen of [A, B, C]) {
    const frame = straightOn(forks, chosen);
    expect(drawingFault(hubTree(forks).edges, drawingOf(frame.scene.vertices), { gapsAllowed: true })).toBeUndefined();
    expect([frame.fewest, plainText(frame.sentence).includes('None')]).toEqual([least, badges(frame) === least]);
  }
  expect(badges(straightOn(forks))).toBe(0);
});

it('the paths in the two short proofs have the bends that their sentences give', () => {
  expect([...ruleProof(), ...boundProof()].map((frame) => badges(frame.answered ?? frame))).toEqual([1, 2, 1, 2, 3]);
  expect(bruteForceBends(hubTree(3).edges)).toBe(3);
});

it('every blank is a least value, and follows from earlier blanks and leaves', () => {
  for (const tree of [FIRST_TO_FILL.tree, ...treesOf(2, 3, 4, 5, 8)]) {
    const blanks = blanksOf(tree);
    expect(blanks.length).toBeGreaterThan(0);
    blanks.forEach(({ p, v, value, beyond }, i) => {
      expect(value).toBe(bruteForceLeast(tree, p, v));
      const isKnown = (u) => tree.neighbours[u].length === 1 || blanks.slice(0, i).some((b) => b.p === v && b.v === u);
      expect(beyond.every(({ neighbour }) => isKnown(neighbour))).toBe(true);
    });
  }
});

it.each([
  [[1, 1], 0, 'One branch alone'],
  [[1, 1], 1, 'both go straight on'],
  [[1, 0], 2, 'have to turn'],
  [[1, 1, 1], 3, 'just one branch'],
])('beyond %j, the answer %i has its slip named', (values, answer, slip) => {
  expect(slipIn({ beyond: values.map((value) => ({ value })) }, answer)).toContain(slip);
});

it('the example has three witnesses, and each proves its 4 bends', () => {
  const witnesses = witnessesOf(TWO_HUBS.tree);
  expect(bruteForceBends(TWO_HUBS.tree.edges)).toBe(4);
  expect(witnesses.map((v) => TWO_HUBS.tree.labels[v]).sort()).toEqual([...'cde']);
  for (const v of witnesses) expect(plainText(witnessing(TWO_HUBS, v).sentence)).toContain('= 4. A witness');
});

it('each step of the main proof holds on any tree', { timeout: 60_000 }, () => {
  for (const example of [
    TWO_HUBS,
    ...treesOf(3, 4, 5, 6, 7, 10).map((tree) => ({ tree, drawing: packOptimal(tree) })),
  ]) {
    const { tree } = example;
    const { ends, back, arms } = middleOf(example);
    const drawing = openedAt(example.drawing, ends);
    const value = (p, v) => recountAhead(tree.edges, drawing, p, v);
    const s = value(...ends);
    const t = value(ends[1], ends[0]);
    const frames = closingTheGap(example);
    expect(drawingFault(tree.edges, drawing, { gapsAllowed: true })).toBeUndefined();
    expect([s + t, badges(frames[1].answered)]).toEqual(Array(2).fill(bruteForceBends(tree.edges)));
    expect(arms[0].value <= s && (arms[1]?.value ?? -1) + 1 <= t && badges(frames[2]) <= s + t).toBe(true);
    tree.neighbours.forEach((around, v) => {
      expect(looksBalanced(tree.edges, drawing, v)).toBe(true);
      expect(value(v, back[v])).toBe(Math.max(...around.map((u) => value(v, u))));
      expect(value(back[v], v)).toBe(bruteForceLeast(tree, back[v], v));
    });
  }
});

it('the vertex in the picture of a tie is balanced', () => {
  expect(looksBalanced(hubTree(3).edges, drawingOf(tieFrame().scene.vertices), V)).toBe(true);
});
