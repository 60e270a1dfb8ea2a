<!-- @component The one chart. It is laid out in percentages, so its text keeps its size at any width without a script. -->
<script lang="ts">
  import { chartNumber, describeChart, percentAlong, seriesPath, type Axis, type ChartSeries } from '#core/scene/chart';

  interface Props {
    x: Axis;
    y: Axis;
    series: readonly ChartSeries[];
    /** What the chart shows, for a reader who cannot see it. The numbers are added after it. */
    summary: string;
    /** Draws an upright line at this value of x. */
    cursor?: number;
  }

  const { x, y, series, summary, cursor }: Props = $props();

  const left = (value: number): string => `${percentAlong(x, value)}%`;
  const bottom = (value: number): string => `${percentAlong(y, value)}%`;
  const written = (axis: Axis, tick: number): string => (axis.format ?? chartNumber)(tick);
  const widestTick = $derived(Math.max(...y.ticks.map((tick) => written(y, tick).length)));
  const grid = $derived(
    [
      ...x.ticks.map((tick) => `M${percentAlong(x, tick)} 0V100`),
      ...y.ticks.map((tick) => `M0 ${100 - percentAlong(y, tick)}H100`),
    ].join(''),
  );
</script>

<div class="chart" role="img" aria-label="{summary} {describeChart(series, x, y)}">
  <span class="title">{y.title}</span>
  <div class="plot" style:margin-left="{widestTick + 1}ch">
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <path class="rules" d={grid} />
      <path class="axes" d="M0 0V100H100" />
      {#if cursor !== undefined}<path class="cursor" d="M{percentAlong(x, cursor)} 0V100" />{/if}
      {#each series.filter(({ kind }) => kind !== 'points') as one (one.name)}
        <path class={['series', one.dash]} stroke="var(--{one.tone})" d={seriesPath(one, x, y)} />
      {/each}
    </svg>
    {#each x.ticks as tick (tick)}<span class="tick across" style:left={left(tick)}>{written(x, tick)}</span>{/each}
    {#each y.ticks as tick (tick)}<span class="tick up" style:bottom={bottom(tick)}>{written(y, tick)}</span>{/each}
    {#each series as { name, kind, points, tone, shape, label } (name)}
      {@const at = label?.at ?? points[points.length - 1]}
      <div style:color="var(--{tone})">
        {#each shape || kind === 'points' ? points : [] as point, i (i)}
          <i class={shape ?? 'circle'} style:left={left(point.x)} style:bottom={bottom(point.y)}></i>
        {/each}
        <span class={['name', label?.side ?? 'above-left']} style:left={left(at.x)} style:bottom={bottom(at.y)}>
          {name}
        </span>
      </div>
    {/each}
  </div>
  <span class="title last">{x.title}</span>
</div>

<style>
  .chart {
    display: flex;
    flex-direction: column;
    padding: 0.5rem 0.6rem;
    color: var(--faint);
    font: 0.875rem / 1.2 var(--sans);
  }
  .title {
    font-weight: 700;
  }
  .title.last {
    text-align: right;
  }
  .plot {
    position: relative;
    flex: 1 0 auto;
    height: clamp(13rem, 100vh - 26rem, 18rem);
    margin: 0.9rem 1.4rem 1.6rem 0;
  }
  :global(.on-screen) .plot {
    height: 7rem;
  }
  .plot :is(svg, span, i) {
    position: absolute;
    white-space: nowrap;
  }
  svg {
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  path {
    fill: none;
    vector-effect: non-scaling-stroke;
  }
  .rules {
    stroke: var(--grid);
  }
  .axes {
    stroke: var(--faint);
  }
  .cursor {
    stroke: var(--picked);
    stroke-width: 0.1rem;
  }
  .series {
    stroke-width: 0.15rem;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .dashed {
    stroke-dasharray: 0.45rem 0.4rem;
  }
  .dotted {
    stroke-dasharray: 0 0.35rem;
  }
  .across {
    top: calc(100% + 0.35rem);
    translate: -50%;
  }
  .up {
    right: calc(100% + 0.4rem);
    translate: 0 50%;
  }
  i {
    /* A border, as backgrounds do not print. */
    border: 0.25rem solid;
    translate: -50% 50%;
  }
  .circle,
  .ring {
    border-radius: 50%;
  }
  .ring {
    padding: 0.18rem;
    border-width: 0.12rem;
  }
  .diamond {
    rotate: 45deg;
  }
  .name {
    padding: 0.35rem;
    font-weight: 700;
  }
  .above-left {
    translate: -100%;
  }
  .below-left {
    translate: -100% 100%;
  }
  .below-right {
    translate: 0 100%;
  }
</style>
