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
