<!-- @component How many trees of each size need each number of bends. -->
<script lang="ts">
  import type { ChartSeries } from '#core/scene/chart';
  import { counted, say } from '#core/scene/sentence';
  import Chart from '#ui/common/Chart.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import { CENSUS } from './facts';

  const SHAPES = ['circle', 'square', 'diamond', 'ring'] as const;
  const series = SHAPES.map((shape, i): ChartSeries => {
    const points = CENSUS.flatMap((counts, row) => (counts[i + 1] ? [{ x: row + 1, y: counts[i + 1] }] : []));
    const label = { side: i < 2 ? 'above-right' : 'below-right' } as const;
    return { name: counted(i + 1, 'bend'), kind: 'line', tone: `series-${i}`, shape, points, label };
  });
</script>

<Panel sentence={say`Each line starts with a single tree: the smallest one with that many bends.`}>
  <Chart
    x={{ title: 'vertices', ticks: [4, 8, 12, 16, 20] }}
    y={{ title: 'trees (log scale)', ticks: [1, 10, 100, 1000, 10000], log: true }}
    {series}
    summary="The number of trees that need one, two, three and four bends."
  />
</Panel>
