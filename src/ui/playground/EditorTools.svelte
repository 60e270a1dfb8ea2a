<!-- @component The editor's controls. Everything that can be done on the drawing can be done here too. -->
<script lang="ts">
  import { HEADING_NAMES, headingOf } from '#core/grid/drawing';
  import { drawingAt } from '#core/grid/run';
  import { remove, removedWith, rename, reorder, type Editable } from '#core/jobs/edits';
  import { titleOf } from '#core/scene/sentence';
  import { NONE, verticesOf } from '#core/tree/tree';
  import type { Editor } from './editor.svelte';
  import type { Session } from './session.svelte';

  const { session, editor, editable }: { session: Session; editor: Editor; editable: Editable } = $props();

  const ARROWS = ['→', '↓', '←', '↑'];
  const { tree, trace, layout } = $derived(editable.run);
  const selected = $derived(editor.selected);
  const taken = $derived.by(() => {
    const drawing = drawingAt(layout, trace.steps.length);
    return selected === undefined ? [] : tree.neighbours[selected].map((u) => headingOf(drawing, selected, u));
  });
  const goingWithIt = $derived(
    selected === undefined || tree.labels.length === 1 ? 0 : removedWith(editable, selected).length - 1,
  );
  let name = $derived(selected === undefined ? '' : tree.labels[selected]);

  function applyName(): void {
    const label = name.trim();
    void editor.apply((from, v) => (label === from.tree.labels[v] ? undefined : rename(from, v, label)));
  }

  function startHere(): void {
    void editor.apply((_, start) => ({
      recipe: { source: session.recipe.source, choices: { ...session.recipe.choices, start } },
      vertex: start,
      renumbered: new Map(verticesOf(session.solved.tree).map((v) => [v, v])),
    }));
  }
</script>

<div class="editor controls" role="group" aria-label="Editor">
  <label class="field">
    Vertex
    <select bind:value={() => selected ?? NONE, (v) => editor.select(v)}>
      <option value={NONE}>pick one</option>
      {#each trace.additions as { vertex }, i (vertex)}<option value={vertex}>
          {i + 1}. {titleOf(tree, vertex)}
        </option>{/each}
    </select>
  </label>
  <!-- Always there, so that selecting a vertex does not push the drawing from under the pointer. -->
  <fieldset class="row" disabled={selected === undefined}>
    <span class="field">
      Leaf
      {#each [2, 3, 1, 0] as heading (heading)}
        {@const isFree = !taken.includes(heading)}
        <button
          type="button"
          class="icon"
          aria-label="Add a leaf {HEADING_NAMES[heading]}"
          aria-disabled={!isFree}
          onclick={() => isFree && editor.add(heading)}
        >
          {ARROWS[heading]}
        </button>
      {/each}
    </span>
    <span class="field">
      <input
        type="text"
        size="5"
        aria-label="Name"
        bind:value={name}
        onkeydown={({ key }) => key === 'Enter' && applyName()}
      />
      <button type="button" onclick={applyName}>Rename</button>
    </span>
    <button
      type="button"
      aria-disabled={tree.labels.length === 1}
      onclick={() => editor.apply((from, v) => (from.tree.labels.length > 1 ? remove(from, v) : undefined))}
    >
      {goingWithIt > 0 ? `Remove it and ${goingWithIt} more` : 'Remove'}
    </button>
    <button type="button" onclick={startHere}>Begin here</button>
    {#each [[-1, 'Add earlier'], [1, 'Add later']] as const as [by, label] (by)}
      <button
        type="button"
        aria-disabled={selected === undefined || !reorder(editable, selected, by)}
        onclick={() => editor.apply((from, v) => reorder(from, v, by)?.())}
      >
        {label}
      </button>
    {/each}
  </fieldset>
  <button
    type="button"
    onclick={() => session.change({ source: { kind: 'text', text: 'a\n', format: 'edges' }, choices: {} })}
  >
    New tree
  </button>
</div>

<style>
  .editor {
    margin-bottom: 0.5rem;
    border: 1px solid var(--picked);
    border-radius: 0.6rem;
    padding-inline: 0.6rem;
  }
  .editor select {
    width: 6.5rem;
  }
</style>
