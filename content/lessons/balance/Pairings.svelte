<!-- @component Four branches round one vertex. The reader chooses the pairing and, if it is editable, the values. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { italic, listOf, numeral, say, stress } from '#core/scene/sentence';
  import { letterLabel } from '#core/tree/tree';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { LARGEST_VALUE, PARTNERS, viewPinwheel } from './pinwheel';

  const { start, editable = false }: { start: readonly number[]; editable?: boolean } = $props();

  const VALUES = Array.from({ length: LARGEST_VALUE + 2 }, (_, i) => LARGEST_VALUE - i);
  let values = $state(untrack(() => [...start]));
  let partner = $state(2);

  const all = $derived(PARTNERS.map((other) => viewPinwheel(values, other)));
  const { scene, bends, balanced, sum } = $derived(all[partner - 1]);
  const verdict = $derived.by(() => {
    if (!editable)
      return all.some((other) => other.bends < bends)
        ? say`Another pairing does better.`
        : stress('fresh', 'No pairing does better.');
    const state = balanced ? stress('fresh', 'Balanced.') : stress('bend', 'Not balanced.');
    return say`${state} The three pairings give ${listOf(all.map((other) => other.bends))}.`;
  });
</script>

<Panel sentence={say`${sum} ${verdict}`}>
  <Stage {scene} cell={60} />
  {#snippet controls()}
    <Choice
      label="Pairing"
      options={PARTNERS.map((other) => [other, say`${italic('a')} faces ${italic(letterLabel(other))}`])}
      bind:value={partner}
    />
    {#if editable}
      <span class="spacer"></span>
      <span class="choice">
        {#each values.keys() as branch (branch)}
          <label class="field">
            <span class="italic">{letterLabel(branch)}</span>
            <select aria-label="Value of {letterLabel(branch)}" bind:value={values[branch]}>
              {#each branch === 0 ? VALUES.slice(0, -1) : VALUES as value (value)}
                <option {value}>{numeral(value)}</option>
              {/each}
            </select>
          </label>
        {/each}
      </span>
    {/if}
  {/snippet}
</Panel>

<style>
  select {
    padding-inline: 0.3rem;
  }
</style>
