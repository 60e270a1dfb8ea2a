import type { BalanceStep } from '#core/bends/trace';
import { drawingAt } from '#core/grid/replay-layout';
import type { Run } from '#core/grid/run';
import { NONE, type Vertex } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';
import { pathMarks, valueMarks } from '#core/scene/marks';
import { withNote } from '#core/scene/note';
import type { Mark, Scene, SceneVertex } from '#core/scene/scene';
import { counted, titleOf } from '#core/scene/sentence';
import { treeScene } from '#core/scene/tree-scene';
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
export function leadOf(run: Run, state: RunState, { values }: BalanceStep): Scene {
  const drawing = drawingAt(run.layout, state.step - 1);
  const scene = pictureOf(run, { ...state, drawing });
  const [first, second, third] = values;
  const corner: Mark = { kind: 'highlight', path: [first.neighbour, state.current, second.neighbour], tone: 'focus' };
  const note = third.neighbour === NONE ? 'a needless corner' : `${first.value} and ${second.value} meet at a corner`;
  return withNote({ ...scene, marks: [corner, ...valueMarks(state.current, values)] }, state.current, note);
}
