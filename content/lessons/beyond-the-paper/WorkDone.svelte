<!-- @component The visits that each method pays to vertices, against the size of the tree. -->
<script lang="ts">
  import { counted, say, stress } from '#core/scene/sentence';
  import { withCommas } from '#core/tree/limits';
  import Chart from '#ui/common/Chart.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import SizeSlider from '#ui/common/SizeSlider.svelte';
  import type { Work } from './facts';

  const { work }: { work: readonly Work[] } = $props();

  let chosen = $state(3);
  const { size, paper, linear } = $derived(work[chosen]);
  const pointsOf = (method: 'paper' | 'linear'): { x: number; y: number }[] =>
    work.map((run) => ({ x: run.size, y: run[method] }));
</script>

<Panel
  sentence={say`On ${size} vertices, Algorithm 1 pays ${stress('series-6', `${withCommas(paper)} ${paper === 1 ? 'visit' : 'visits'}`)} and the linear method ${stress('series-7', counted(linear, 'visit'))}.`}
>
  <Chart
    x={{ title: 'vertices', ticks: [0, 25, 50, 75, 100] }}
    y={{ title: 'visits to a vertex', ticks: [0, 1000, 2000, 3000, 4000, 5000] }}
    series={[
      {
        name: 'Algorithm 1',
        kind: 'line',
        points: pointsOf('paper'),
        tone: 'series-6',
        shape: 'circle',
        label: { at: pointsOf('paper').at(-2) },
      },
      { name: 'linear method', kind: 'line', points: pointsOf('linear'), tone: 'series-7', shape: 'square' },
    ]}
    summary="The work of Algorithm 1 curves upwards, and that of the linear method is a low straight line."
    cursor={size}
  />
  {#snippet controls()}
    <SizeSlider count={work.length} {size} bind:index={chosen} />
  {/snippet}
</Panel>
