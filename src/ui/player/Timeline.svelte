<!-- @component The scrubber: a range input over a line of dots and diamonds. -->
<script lang="ts">
  import type { Tick } from '#core/scene/storyline';

  interface Props {
    step: number;
    last: number;
    ticks: readonly Tick[];
    onseek: (step: number) => void;
  }

  const { step, last, ticks, onseek }: Props = $props();

  const MOST_TICKS = 60;
  const isCrowded = $derived(ticks.length > MOST_TICKS);
  // On a long run one tick stands for each small stretch, and a diamond wins over a dot.
  const shown = $derived.by(() => {
    const byPlace: Record<number, boolean> = {};
    for (const { step: at, key = false } of ticks) {
      const share = at / (last || 1);
      byPlace[100 * (isCrowded ? Math.round(share * MOST_TICKS) / MOST_TICKS : share)] ||= key;
    }
    return Object.entries(byPlace);
  });
</script>

<span class={['timeline', { crowded: ticks.length > 24 }]}>
  <span class="ticks" aria-hidden="true">
    {#each shown as [place, key] (place)}<i class={{ key }} style:left="{place}%"></i>{/each}
  </span>
  <input
    type="range"
    aria-label="Step"
    aria-valuetext="{step} of {last}"
    min="0"
    max={last}
    value={step}
    oninput={(event) => onseek(event.currentTarget.valueAsNumber)}
  />
</span>
<span class="position" style:min-width="{2 * String(last).length + 2}ch">{step} / {last}</span>

<style>
  .position {
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
  .timeline {
    --thumb: 1.5rem;
    --tick: 0.5rem;
    position: relative;
    display: flex;
    flex: 1;
  }
  .crowded {
    --tick: 0.28rem;
  }
  .ticks {
    position: absolute;
    inset: 50% calc(var(--thumb) / 2) auto;
    height: 2px;
    margin-top: -1px;
    background: light-dark(#b9ae92, #5b706a);
  }
  .ticks i {
    position: absolute;
    top: 1px;
    width: var(--tick);
    height: var(--tick);
    border-radius: 50%;
    background: var(--fresh);
    translate: -50% -50%;
  }
  .ticks .key {
    border-radius: 0;
    background: var(--focus);
    rotate: 45deg;
    scale: 1.3;
  }
  .timeline input {
    position: relative;
    width: 100%;
    margin: 0;
    background: none;
    cursor: pointer;
    appearance: none;
  }
  .timeline input::-webkit-slider-thumb {
    width: var(--thumb);
    height: var(--thumb);
    border: 3px solid var(--ink);
    border-radius: 50%;
    background: none;
    appearance: none;
  }
  .timeline input::-moz-range-thumb {
    box-sizing: border-box;
    width: var(--thumb);
    height: var(--thumb);
    border: 3px solid var(--ink);
    border-radius: 50%;
    background: none;
  }

  :global(.on-screen) .timeline {
    --thumb: 1rem;
    --tick: 0.3rem;
  }
  :global(.on-screen) .crowded {
    --tick: 0.18rem;
  }
</style>
