<!-- @component Ready-made trees: the examples, and random ones. -->
<script lang="ts">
  import { EXAMPLES } from '#core/examples/named';
  import { TELLING_CHOICES } from '#core/links/recipe';
  import { shorten } from '#core/tree/refusal';
  import type { OwnWork } from './own-work.svelte';
  import type { Session } from './session.svelte';

  const { session, work }: { session: Session; work: OwnWork } = $props();

  const { trees, drafts } = $derived(work.recent.work);
  const { source } = $derived(session.recipe);
  let size = $derived(source.kind === 'random' ? source.size : 20);

  function pick(name: string): void {
    const [, list, place] = /^(tree|draft) (\d+)$/.exec(name) ?? [];
    if (list === 'tree' && trees[Number(place)].page) location.assign(`../paths/#${trees[Number(place)].link}`);
    else if (list === 'tree') void work.open(trees[Number(place)].link, 'chosen');
    else if (list === 'draft') work.draft = drafts[Number(place)];
    else
      void session.make({ kind: 'example', name }, EXAMPLES.get(name)?.choices ? {} : TELLING_CHOICES, {
        view: { step: 0 },
      });
  }

  function roll(): void {
    const seed = source.kind === 'random' ? session.solved.choices.seed + 1 : 1;
    void session.make({ kind: 'random', size }, { ...TELLING_CHOICES, seed });
  }
</script>

<label class="field">
  <span class="visually-hidden">Example</span>
  <select
    value={source.kind === 'example' ? source.name : ''}
    onchange={({ currentTarget: menu }) => {
      pick(menu.value);
      // The list changes its order, so a place in it is never left selected.
      if (!EXAMPLES.has(menu.value)) menu.value = '';
    }}
  >
    <option value="" disabled>{trees.length > 0 ? 'Examples, your trees…' : 'Examples…'}</option>
    {#each EXAMPLES as [name, { title }] (name)}<option value={name}>{title}</option>{/each}
    {#if trees.length + drafts.length > 0}
      <optgroup label="Your recent work">
        {#each trees as { title = 'An earlier tree' }, i (i)}<option value="tree {i}">{title}</option>{/each}
        {#each drafts as draft, i (i)}<option value="draft {i}">Not drawn yet: {shorten(draft, 16)}</option>{/each}
      </optgroup>
    {/if}
  </select>
</label>
<span class="field">
  <button type="button" onclick={roll}>Random tree</button>
  <label class="field">
    of size <input type="number" min="1" bind:value={size} onkeydown={({ key }) => key === 'Enter' && roll()} />
  </label>
</span>

<style>
  select {
    width: 12.5rem;
    text-overflow: ellipsis;
  }
</style>
