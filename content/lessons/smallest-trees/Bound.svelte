<!-- @component Theorem 3's bound, the true worst case and random trees, read off at a size that the reader picks. -->
<script lang="ts">
  import { bendBound, mostBends, smallestSize } from '#core/bends/bounds';
  import type { Point } from '#core/grid/drawing';
  import { chartNumber, type ChartSeries } from '#core/scene/chart';
  import { say, stress } from '#core/scene/sentence';
  import Chart from '#ui/common/Chart.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import SizeSlider from '#ui/common/SizeSlider.svelte';

  /** The mean b(T) of random trees, by size. */
  const { means }: { means: readonly Point[] } = $props();

  const LARGEST = 2048;
  const sizes = Array.from({ length: 41 }, (_, i) => 2 * (LARGEST / 2) ** (i / 40));
  const corners = [2, ...Array.from({ length: mostBends(LARGEST) }, (_, k) => smallestSize(k + 1)), LARGEST];
  const series: ChartSeries[] = $derived([
    {
      name: 'Theorem 3',
      kind: 'line',
      tone: 'series-0',
      dash: 'dashed',
      points: sizes.map((x) => ({ x, y: bendBound(x) })),
      label: { at: { x: 700, y: bendBound(700) } },
    },
    {
      name: 'Worst tree',
      kind: 'step',
      tone: 'series-1',
      points: corners.map((x) => ({ x, y: mostBends(x) })),
      label: { at: { x: 300, y: 12.3 }, side: 'below-right' },
    },
    {
      name: 'Random trees',
      kind: 'points',
      tone: 'series-2',
      points: means,
      label: { at: { x: 100, y: 5 }, side: 'below-right' },
    },
  ]);

  let index = $state(5);
  const { x: size, y: mean } = $derived(means[index]);
</script>

<Panel
  sentence={say`With ${stress('picked', `${chartNumber(size)} vertices`)}: bound ${stress('series-0', bendBound(size).toFixed(2))}, worst tree ${stress('series-1', mostBends(size))}, random trees ${stress('series-2', mean.toFixed(1))} on average.`}
>
  <Chart
    x={{ title: 'vertices (log scale)', ticks: [2, 8, 32, 128, 512, LARGEST], log: true }}
    y={{ title: 'bends', ticks: [0, 5, 10, 15, 20] }}
    {series}
    cursor={size}
    summary="The worst case is a staircase that touches the bound at every even number of bends. Random trees climb about half as fast."
  />
  {#snippet controls()}
    <SizeSlider count={means.length} {size} bind:index />
  {/snippet}
</Panel>
