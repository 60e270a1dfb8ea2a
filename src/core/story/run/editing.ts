import { HEADING_NAMES } from '#core/grid/drawing';
import { withFreeSlots } from '#core/scene/free-slots';
import type { Scene, SceneVertex } from '#core/scene/scene';
import { titleOf } from '#core/scene/sentence';
import type { Tree, Vertex } from '#core/tree/tree';

/** A picture of the run in which vertices can be selected, and the selected one offers its free slots. */
export function editableScene(tree: Tree, scene: Scene, selected: Vertex | undefined): Scene {
  const vertices = scene.vertices.map((vertex): SceneVertex => ({
    ...vertex,
    action: `Select ${titleOf(tree, vertex.id)}`,
    ...(vertex.id === selected && { tone: 'picked', ringed: true }),
  }));
  if (selected === undefined) return { ...scene, vertices };
  // Values would stand where the free slots are offered.
  const marks = scene.marks.filter((mark) => mark.kind !== 'value' || mark.vertex !== selected);
  return withFreeSlots({ ...scene, vertices, marks }, selected, (heading) => ({
    label: '+',
    tone: 'picked',
    action: `Add a leaf to ${titleOf(tree, selected)}, pointing ${HEADING_NAMES[heading]}`,
  }));
}
