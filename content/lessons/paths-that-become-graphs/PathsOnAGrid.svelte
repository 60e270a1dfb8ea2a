<!-- @component The reader draws paths on a grid, and the EPG graph follows. -->
<script lang="ts">
  import {
    bendsOfPath,
    gridPathsFromCorners,
    isSamePlace,
    leadTo,
    mostBendsOf,
    type GridPath,
  } from '#core/paths/grid-path';
  import { called, gridLayout } from '#core/scene/paths/layout';
  import type { Scene, SceneVertex } from '#core/scene/scene';
  import { counted, say, stress, type Sentence } from '#core/scene/sentence';
  import { adding } from '#core/scene/tree-scene';
  import ModelAndGraph from '#ui/paths/ModelAndGraph.svelte';
  import { MOST_DRAWN, tagged, withPath, type Tagged } from './editing';
  import { BOARD } from './grid-models';
  import RemovePath from './RemovePath.svelte';

  const COLUMNS = BOARD.right + 1;
  const points = Array.from({ length: COLUMNS * (BOARD.bottom + 1) }, (_, id) => ({
    x: id % COLUMNS,
    y: Math.floor(id / COLUMNS),
  }));

  let paths = $state.raw<readonly Tagged<GridPath>[]>(tagged(gridPathsFromCorners('01-31 20-21-41-43')));
  /** Whether the newest path is still being drawn. */
  let isOpen = $state(false);
  let isBlocked = $state(false);

  const open = $derived(isOpen ? paths.at(-1) : undefined);
  const tip = $derived(open?.path.at(-1));
  const isFull = $derived(!open && paths.length === MOST_DRAWN);
  const layout = $derived(
    gridLayout(
      paths.map(({ path }) => path),
      BOARD,
      paths.map(({ tag }) => tag),
    ),
  );

  function sentence(): Sentence {
    if (open && isBlocked)
      return say`${stress('bend', 'A path may not run into itself.')} Take ${called(open.tag)} another way, or pick one of its own points to cut it back.`;
    if (open)
      return say`${called(open.tag)} has ${counted(bendsOfPath(open.path), 'bend')} so far. Pick where it goes next, or its last point again to finish.`;
    const next = isFull ? 'There is no room for more paths.' : 'Pick a grid point to start a new path.';
    return say`${counted(paths.length, 'path')}, with at most ${stress('bend', counted(mostBendsOf(layout.paths), 'bend'))} each. ${next}`;
  }

  function dress(scene: Scene): Scene {
    const spots = points.map((point, id): SceneVertex => ({
      id,
      label: '',
      ...point,
      shape: 'spot',
      ...(tip && isSamePlace(tip, point) ? { tone: 'picked', ringed: true } : { tone: 'faint' }),
      action: `Grid point (${point.x}, ${point.y})`,
    }));
    return isFull ? scene : adding(scene, { vertices: spots });
  }

  /** A lone point has no grid edge, so it is dropped when its drawing ends. */
  function finish(kept: readonly Tagged<GridPath>[] = paths): void {
    [paths, isOpen, isBlocked] = [kept.filter(({ path }) => path.length > 1), false, false];
  }

  function pick(id: number): void {
    if (!open || !tip) [paths, isOpen] = [withPath(paths, [points[id]]), true];
    else if (isSamePlace(tip, points[id])) finish();
    else {
      const path = leadTo(open.path, points[id]);
      isBlocked = !path;
      if (path) paths = paths.with(-1, { ...open, path });
    }
  }
</script>

<ModelAndGraph {layout} kind="EPG" {sentence} {dress} onvertex={pick}>
  {#snippet tools(chosen)}
    <button type="button" class="primary" aria-disabled={!open} onclick={() => finish()}>Finish path</button>
    <span class="spacer"></span>
    <RemovePath {paths} {chosen} onchange={finish} />
  {/snippet}
</ModelAndGraph>
