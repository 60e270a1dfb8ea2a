<!-- @component What Algorithm 1 leaves open. -->
<script lang="ts">
  import type { Choices } from '#core/bends/trace';
  import { titleOf } from '#core/scene/sentence';
  import { verticesOf } from '#core/tree/tree';
  import SeedField from '#ui/common/SeedField.svelte';
  import type { Session } from './session.svelte';

  const { session }: { session: Session } = $props();

  const { choices, tree, run } = $derived(session.solved);

  function choose(changes: Partial<Choices>): void {
    const keepsPlaces = 'ties' in changes || 'seed' in changes;
    void session.edit(() => {
      const { source, choices: before, headings } = session.recipe;
      const recipe = { source, choices: { ...before, ...changes }, headings: keepsPlaces ? headings : undefined };
      return { recipe, view: { step: 0 } };
    });
  }
</script>

<fieldset class="settings" disabled={!run || session.solved.start !== undefined}>
  <label for="start">Start vertex</label>
  <select id="start" bind:value={() => choices.start, (start) => choose({ start })}>
    {#each run ? verticesOf(tree) : [] as v (v)}<option value={v}>{titleOf(tree, v)}</option>{/each}
  </select>
  <label for="order">Order</label>
  <select id="order" bind:value={() => choices.order, (order) => choose({ order })}>
    <option value="listed">as listed</option>
    <option value="breadth">breadth first</option>
    <option value="depth">depth first</option>
    <option value="random">random</option>
  </select>
  <label for="slots">Free slot</label>
  <select
    id="slots"
    bind:value={
      () => (typeof choices.slots === 'string' ? choices.slots : 'scripted'),
      (slots) => slots !== 'scripted' && choose({ slots })
    }
  >
    <option value="turn">turn if possible</option>
    <option value="straight">straight on if possible</option>
    <option value="random">random</option>
    {#if typeof choices.slots !== 'string'}<option value="scripted">as scripted</option>{/if}
  </select>
  <label for="ties">Ties</label>
  <select id="ties" bind:value={() => choices.ties, (ties) => choose({ ties })}>
    <option value="careful">careful</option>
    <option value="careless">careless (can go wrong)</option>
  </select>
  <label for="seed">Seed</label>
  <SeedField id="seed" seed={choices.seed} onchange={(seed) => choose({ seed })} />
</fieldset>

<style>
  .settings {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.5rem 0.8rem;
    align-items: center;
    font: 0.95rem var(--sans);
  }
</style>
