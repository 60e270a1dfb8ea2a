<!-- @component The tree that was given, with what is not yet drawn in grey, and a tick for each vertex that the walk has passed. -->
<script lang="ts">
  import { boxAround } from '#core/grid/drawing';
  import type { Run } from '#core/grid/run';
  import { counted, titleOf } from '#core/scene/sentence';
  import { hangingPlaces, sweepAt } from '#core/story/run/given-tree';
  import type { RunState } from '#core/story/run/state';
  import { verticesOf, type Edge, type Vertex } from '#core/tree/tree';

  interface Props {
    run: Run;
    state: RunState;
    showsSweep: boolean;
    /** The vertex that the reader points at, here or in the drawing. */
    pointed: Vertex | undefined;
  }

  let { run, state, showsSweep, pointed = $bindable() }: Props = $props();

  // A larger tree is shown by its edges alone.
  const MOST_WITH_DISCS = 40;
  const LONGEST_LABEL = 3;
  const SWEEP_MS = 900;
  // The size of the picture, in units of which a label has 15.
  const WIDTH = 260;
  const HEIGHT = 170;
  const RIM = 14;

  const { tree } = $derived(run);
  const size = $derived(tree.labels.length);
  const hanging = $derived(hangingPlaces(tree, run.trace.additions[0].vertex));
  const box = $derived(boxAround(hanging));
  const across = $derived(Math.min(44, (WIDTH - 2 * RIM) / (box.right - box.left)));
  const down = $derived(Math.min(44, (HEIGHT - 2 * RIM) / box.bottom));
  const places = $derived(
    hanging.map(({ x, y }) => ({
      x: Math.round(WIDTH / 2 + across * (x - (box.left + box.right) / 2)),
      y: Math.round(HEIGHT / 2 + down * (y - box.bottom / 2)),
    })),
  );
  const isLabelled = $derived(
    Math.min(across, down) >= 22 && tree.labels.every(({ length }) => length <= LONGEST_LABEL),
  );
  const radius = $derived(isLabelled ? 11 : 4);
  const drawn = $derived(new Set(state.present));
  const discs = $derived(
    size <= MOST_WITH_DISCS ? verticesOf(tree) : [...new Set([state.newest, state.current, pointed ?? state.newest])],
  );
  const { earlier, now } = $derived(
    showsSweep && size <= MOST_WITH_DISCS ? sweepAt(run, state) : { earlier: [], now: [] },
  );

  function linesOf(areDrawn: boolean): string {
    const isWanted = ([u, v]: Edge): boolean => (drawn.has(u) && drawn.has(v)) === areDrawn;
    const lineOf = (edge: Edge): string => `M${edge.map((v) => `${places[v].x} ${places[v].y}`).join('L')}`;
    return tree.edges.filter(isWanted).map(lineOf).join('');
  }

  function toneOf(v: Vertex): string {
    if (v === pointed) return 'picked';
    if (!drawn.has(v)) return 'waiting';
    if (state.stack.length > 0 && v === state.current) return 'focus';
    return v === state.newest && state.event ? 'fresh' : 'ink';
  }
</script>

{#snippet tick(v: Vertex, delayMs?: number)}
  <path
    class={['tick', { appears: delayMs !== undefined }]}
    style:animation-delay="{delayMs ?? 0}ms"
    d="M{places[v].x + radius - 2} {places[v].y - radius}l3 4l6 -9"
  />
{/snippet}

<div class="given">
  <p>
    {#if pointed !== undefined && !isLabelled}This is <i translate="no">{titleOf(tree, pointed)}</i>
    {:else}The tree: {drawn.size} of {counted(size, 'vertex', 'vertices')} drawn{/if}
  </p>
  <svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="The tree that was given, hanging from its first vertex.">
    <path class="waiting" d={linesOf(false)} />
    <path d={linesOf(true)} />
    {#each discs as v (v)}
      <g
        class={toneOf(v)}
        role="presentation"
        data-given={tree.labels[v]}
        transform="translate({places[v].x} {places[v].y})"
        onpointerenter={() => (pointed = v)}
        onpointerleave={() => (pointed = undefined)}
      >
        <circle r={radius} />
        {#if isLabelled}<text dy="0.28em" font-size={tree.labels[v].length > 2 ? 12 : 15}>{tree.labels[v]}</text>{/if}
      </g>
    {/each}
    {#each earlier as v (v)}{@render tick(v)}{/each}
    {#each now as v, i (`${state.step} ${v}`)}{@render tick(v, (SWEEP_MS * i) / now.length)}{/each}
  </svg>
</div>

<style>
  .given {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  p {
    margin: 0.5rem 0 0;
    overflow: hidden;
    color: var(--faint);
    font: 0.9rem / 1.4 var(--sans);
    white-space: nowrap;
  }
  svg {
    flex: 1 1 0;
    width: 100%;
    min-height: 0;
    color: var(--ink);
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.1;
    contain: strict;
  }
  path,
  circle {
    stroke: currentcolor;
  }
  circle {
    fill: var(--wash, var(--sheet));
    /* A small disc is still easy to point at. */
    pointer-events: bounding-box;
  }
  text {
    fill: currentcolor;
    stroke: none;
    font-family: var(--serif);
    font-style: italic;
    text-anchor: middle;
    cursor: default;
  }
  .waiting {
    color: var(--faint);
    stroke-dasharray: 3 3;
    stroke-opacity: 0.6;
  }
  .fresh {
    --wash: var(--fresh-wash);
    color: var(--fresh);
  }
  .focus {
    --wash: var(--focus-wash);
    color: var(--focus);
  }
  .picked {
    --wash: var(--picked-wash);
    color: var(--picked);
    stroke-width: 2.5;
  }
  .tick {
    color: var(--fresh);
    stroke-width: 2;
  }
  @media (prefers-reduced-motion: no-preference) {
    .appears {
      animation: appear 1ms backwards;
    }
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
