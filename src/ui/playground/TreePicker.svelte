<!-- @component Ready-made trees: the examples, and random ones. -->
<script lang="ts">
  import { EXAMPLES } from '#core/examples/named';
  import type { Session } from './session.svelte';

  const { session, onown }: { session: Session; onown?: () => void } = $props();

  const OWN = 'own tree';
  const { source } = $derived(session.recipe);
  let size = $derived(source.kind === 'random' ? source.size : 20);

  function pick(name: string): void {
    if (name === OWN) onown?.();
    else void session.change({ source: { kind: 'example', name }, choices: {} }, { view: { step: 0 } });
  }

  function roll(): void {
    const seed = source.kind === 'random' ? session.solved.choices.seed + 1 : 1;
    void session.change({ source: { kind: 'random', size }, choices: { seed } });
  }
</script>

<label class="field">
  <span class="visually-hidden">Example</span>
  <select bind:value={() => (source.kind === 'example' ? source.name : ''), pick}>
    <option value="" disabled>Examples…</option>
    {#each EXAMPLES as [name, { title }] (name)}<option value={name}>{title}</option>{/each}
    {#if onown}<option value={OWN}>Your last tree</option>{/if}
  </select>
</label>
<span class="field">
  <button type="button" onclick={roll}>Random tree</button>
  <label class="field">
    of size <input type="number" min="1" bind:value={size} onkeydown={({ key }) => key === 'Enter' && roll()} />
  </label>
</span>
