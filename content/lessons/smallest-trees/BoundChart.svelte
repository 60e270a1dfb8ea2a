<!-- @component Theorem 3's bound, the true worst case and random trees. -->
<script lang="ts">
  import { bendBound, mostBends, smallestSize } from '#core/entries/bends';
  import type { Point } from '#core/entries/drawings';
  import type { ChartSeries } from '#core/entries/scenes';
  import Chart from '#ui/common/Chart.svelte';

  /** `means`: the mean b(T) of random trees, by size. */
  const { means, cursor }: { means: readonly Point[]; cursor?: number } = $props();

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
      label: { at: { x: 300, y: 11.6 }, side: 'below-right' },
    },
    {
      name: 'Random trees',
      kind: 'points',
      tone: 'series-2',
      points: means,
      label: { at: { x: 100, y: 5 }, side: 'below-right' },
    },
  ]);
</script>

<Chart
  x={{ title: 'vertices (log scale)', ticks: [2, 8, 32, 128, 512, LARGEST], log: true }}
  y={{ title: 'bends', ticks: [0, 5, 10, 15, 20] }}
  {series}
  {cursor}
  summary="The worst case is a staircase that touches the bound at every even number of bends. Random trees climb about half as fast."
/>
