<!-- @component The visits that each method pays to vertices, against the size of the tree. -->
<script lang="ts">
  import type { Point } from '#core/entries/drawings';
  import Chart from '#ui/common/Chart.svelte';
  import type { Work } from './facts';

  interface Props {
    work: readonly Work[];
    /** Shows only the small trees, on axes that say nothing of the large ones. */
    isEarly?: boolean;
    cursor?: number;
  }

  const { work, isEarly = false, cursor }: Props = $props();

  const sizes = $derived(isEarly ? [0, 5, 10, 15] : [0, 25, 50, 75, 100]);
  const shown = $derived(work.filter(({ size }) => size <= sizes[sizes.length - 1]));
  const pointsOf = (method: 'paper' | 'linear'): Point[] => shown.map((run) => ({ x: run.size, y: run[method] }));
</script>

<Chart
  x={{ title: 'vertices', ticks: sizes }}
  y={{ title: 'visits to a vertex', ticks: isEarly ? [0, 40, 80, 120] : [0, 1000, 2000, 3000, 4000, 5000] }}
  series={[
    {
      name: 'Algorithm 1',
      kind: 'line',
      points: pointsOf('paper'),
      tone: 'series-6',
      shape: 'circle',
      label: { at: pointsOf('paper').at(isEarly ? -1 : -2) },
    },
    {
      name: 'linear method',
      kind: 'line',
      points: pointsOf('linear'),
      tone: 'series-7',
      shape: 'square',
      label: isEarly ? { at: { x: 15, y: 25 }, side: 'below-left' } : undefined,
    },
  ]}
  summary="The work of Algorithm 1 curves upwards, and that of the linear method is a low straight line."
  {cursor}
/>
