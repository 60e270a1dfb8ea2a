<!-- @component Everything that can be taken away as a file. -->
<script lang="ts">
  import { LONGEST_FILM_SECONDS } from '#core/export/range';
  import { writeDot, writeEdgeList } from '#core/formats/write';
  import type { Scene } from '#core/scene/scene';
  import { download } from '#ui/common/download';
  import type { FileKind } from './saving';
  import type { Session } from './session.svelte';

  const { session, currentScene }: { session: Session; currentScene: () => Scene | undefined } = $props();

  const look = $state({ sketchy: true, grid: true, marks: true, fragment: false });
  const LOOKS = [
    ['sketchy', 'Hand-drawn'],
    ['grid', 'Grid'],
    ['marks', 'Marks'],
    ['fragment', 'TeX as a fragment'],
  ] as const;
  let from = $state<number | null>(null);
  let to = $state<number | null>(null);
  const { run, tree, start, linings } = $derived(session.solved);

  async function save(kind: FileKind): Promise<void> {
    const request = {
      session,
      scene: currentScene(),
      look: { ...look },
      steps: [from ?? undefined, to ?? undefined] as const,
    };
    const file = await session.attempt('tools', async () => (await import('./saving')).makeFile(kind, request));
    if (file?.content) download(file.name, file.content);
  }
</script>

{#snippet saves(kind: FileKind, text: string)}<button type="button" onclick={() => save(kind)}>{text}</button>{/snippet}

<div class="row" role="group" aria-label="What a saved picture shows">
  {#each LOOKS.filter(([key]) => run || key === 'marks') as [key, text] (key)}
    <label class="switch"><input type="checkbox" bind:checked={look[key]} /> {text}</label>
  {/each}
</div>
<div class="row" role="group" aria-label="Save the picture">
  <span class="what">{run ? 'This step' : 'The drawing'}</span>
  {@render saves('svg', 'SVG')}
  {#if run}{@render saves('png', 'PNG')}{@render saves('tikz', 'TikZ')}{/if}
</div>
{#if run && (!start || linings)}
  <div class="row" role="group" aria-label="Save some steps">
    <label class="field">
      <span class="what">From step</span> <input type="number" min="0" placeholder="0" bind:value={from} />
    </label>
    <label class="field">
      to <input type="number" min="0" placeholder="end" aria-label="to step" bind:value={to} />
    </label>
    <span class="row">
      {@render saves('video', 'Video')}{@render saves('gif', 'GIF')}{@render saves('beamer', 'Beamer')}
    </span>
    <span class="hint">A film may last {LONGEST_FILM_SECONDS / 60} minutes.</span>
  </div>
{/if}
<div class="row" role="group" aria-label="Save the tree">
  <span class="what">The tree</span>
  <button type="button" onclick={() => download('tree.txt', new Blob([writeEdgeList(tree)]))}>Edge list</button>
  <button type="button" onclick={() => download('tree.dot', new Blob([writeDot(tree)]))}>DOT</button>
  {#if run && !start}{@render saves('storyboard', 'Storyboard')}{/if}
</div>

<style>
  .what {
    min-width: 4.6em;
  }
</style>
