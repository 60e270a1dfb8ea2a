<!-- @component Whichever ray of the 3-sun goes in the middle of a line, some interval runs over it wrongly. -->
<script lang="ts">
  import { THREE_SUN } from '#core/examples/hosts';
  import { epgGraph, hasPair, pairsMissing, sharedGridEdges, vptGraph } from '#core/paths/graphs';
  import type { GridPath } from '#core/paths/grid-path';
  import { graphScene } from '#core/scene/paths/graph-scene';
  import { called } from '#core/scene/paths/layout';
  import { band } from '#core/scene/paths/paths-scene';
  import { say, stress } from '#core/scene/sentence';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import GraphStage from '#ui/paths/GraphStage.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { intervalScene } from './interval-scene';
  import { SUN_ORDER, SUN_TAGS as tags } from './sun';

  const RAYS = [3, 4, 5];
  const sun = vptGraph(THREE_SUN.family);
  const frame = { left: -0.5, top: -2.9, right: 5.5, bottom: 0.5 };
  let middle = $state(RAYS[1]);

  const row = $derived(RAYS.filter((ray) => ray !== middle).toSpliced(1, 0, middle));
  // Each interval is as short as it can be and still cover the rays that it must meet.
  const intervals = $derived(
    tags.map((_, path): GridPath => {
      const places = [...row.keys()].filter((i) => row[i] === path || hasPair(sun, [path, row[i]]));
      return [2 * Math.min(...places), 2 * Math.max(...places) + 1].map((x) => ({ x, y: 0 }));
    }),
  );
  const [wrong] = $derived(pairsMissing(epgGraph(intervals), sun));
  const [[from, to]] = $derived(sharedGridEdges(intervals[wrong[0]], intervals[middle]));
  const column = $derived([-0.2, -2.2].map((y) => ({ x: (from.x + to.x) / 2, y })));
  const [left, centre, right] = $derived(row.map((ray) => called(tags[ray])));
</script>

<Panel
  sentence={say`${called(tags[wrong[0]])} must meet ${left} and ${right}, so it runs over ${centre} as well. That makes ${stress('bend', 'an edge that the 3-sun does not have')}.`}
>
  <Stage scene={intervalScene(intervals, tags, frame, [band('clash', column, 'bend', 1, 0.14)])} />
  <GraphStage
    title="Graph of these intervals"
    scene={graphScene(tags, [...sun, wrong], {
      order: SUN_ORDER,
      edge: (pair) => (pair === wrong ? { tone: 'bend', dashed: true } : {}),
    })}
  />
  {#snippet controls()}
    <Choice
      label="In the middle"
      options={RAYS.map((ray) => [ray, `${tags[ray].name} in the middle`])}
      bind:value={middle}
    />
  {/snippet}
</Panel>
