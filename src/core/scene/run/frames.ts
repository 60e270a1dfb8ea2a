import type { BalanceStep } from '#core/bends/trace';
import { drawingAt, type Run } from '#core/grid/run';
import { pathMarks, valueMarks } from '#core/scene/marks';
import { withNote } from '#core/scene/note';
import type { Mark, Scene, SceneVertex } from '#core/scene/scene';
import { counted, titleOf } from '#core/scene/sentence';
import type { Frame, Tick } from '#core/scene/storyline';
import { treeScene } from '#core/scene/tree-scene';
import { NONE, type Vertex } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';
import { narrate } from './narration';
import type { RunState } from './state';

/** The picture of one moment. With two `picked` vertices, the path between them replaces the worst path. */
export function pictureOf({ tree }: Run, state: RunState, picked?: readonly Vertex[]): Scene {
  const { event, drawing, present, frame, newest, current, stack, worst, bends } = state;
  const isVisit = event !== undefined && event.kind !== 'add';
  const marks: Mark[] =
    picked?.length === 2
      ? pathMarks(drawing, pathBetween(tree, picked[0], picked[1]), 'picked')
      : pathMarks(drawing, worst);
  if (isVisit && event.kind !== 'call') marks.push(...valueMarks(current, state.values));
  if (isVisit && event.kind !== 'balance')
    marks.push(...stack.slice(1).map((to, i): Mark => ({ kind: 'arrow', from: stack[i], to })));

  const look = (v: Vertex): Partial<SceneVertex> => {
    if (picked?.includes(v)) return { tone: 'picked', ringed: true };
    if (isVisit && v === current) return { tone: 'focus', ringed: true };
    return v === newest ? { tone: 'fresh' } : {};
  };
  return treeScene(tree, drawing, {
    present,
    frame,
    marks,
    vertex: (v) => ({ ...look(v), action: picked && `Pick ${titleOf(tree, v)}` }),
    summary: `The worst path, ${titleOf(tree, worst[0])} to ${titleOf(tree, worst[worst.length - 1])}, has ${counted(bends, 'bend')}.`,
  });
}

/** The picture just before a balance step, with the reason written on it. */
function leadOf(run: Run, state: RunState, { values }: BalanceStep): Scene {
  const drawing = drawingAt(run.layout, state.step - 1);
  const scene = pictureOf(run, { ...state, drawing });
  const [first, second, third] = values;
  const corner: Mark = { kind: 'highlight', path: [first.neighbour, state.current, second.neighbour], tone: 'focus' };
  const note = third.neighbour === NONE ? 'a needless corner' : `${first.value} and ${second.value} meet at a corner`;
  return withNote({ ...scene, marks: [corner, ...valueMarks(state.current, values)] }, state.current, note);
}

export function frameOf(run: Run, state: RunState, picked?: readonly Vertex[]): Frame {
  return {
    scene: pictureOf(run, state, picked),
    sentence: narrate(run, state),
    lead: state.event?.kind === 'balance' ? leadOf(run, state, state.event) : undefined,
  };
}

/** A dot for each addition and a diamond for each balance step, at `positions` if calls and checks lie between. */
export function ticksOf({ trace }: Run, positions?: readonly number[]): Tick[] {
  return [
    { step: 0 },
    ...trace.steps.map(({ kind }, i) => ({ step: positions?.[i + 1] ?? i + 1, key: kind === 'balance' })),
  ];
}
