<!-- @component Everything that can be taken away as a file. -->
<script lang="ts">
  import { svgBlob } from '#core/export/svg-file';
  import { tikzFile } from '#core/export/tikz-file';
  import { writeDot, writeEdgeList } from '#core/formats/write';
  import type { Scene } from '#core/scene/scene';
  import Choice from '#ui/common/Choice.svelte';
  import { download } from '#ui/common/download';
  import { pngOf } from './png';
  import type { Session } from './session.svelte';

  const { session, currentScene }: { session: Session; currentScene: () => Scene | undefined } = $props();

  let sketchy = $state(true);
  const { run, finished, tree } = $derived(session.solved);
  const stem = $derived(run ? `tree-step-${session.view.step}` : 'tree');

  async function picture(format: 'svg' | 'tikz'): Promise<Blob | undefined> {
    if (finished) return session.helper.run('picture', finished);
    const scene = currentScene();
    return scene && (format === 'svg' ? svgBlob(scene, sketchy) : new Blob([tikzFile(scene)]));
  }

  async function save(name: string, make: () => Promise<Blob | undefined> | Blob): Promise<void> {
    const content = await session.attempt('tools', make);
    if (content) download(name, content);
  }
</script>

{#if run}
  <div class="row">
    <Choice
      label="Lines"
      options={[
        [true, 'Hand-drawn'],
        [false, 'Clean'],
      ]}
      bind:value={sketchy}
    />
  </div>
{/if}
<div class="row" role="group" aria-label="Save the picture">
  <span class="what">{run ? 'This step' : 'The drawing'}</span>
  <button type="button" onclick={() => save(`${stem}.svg`, () => picture('svg'))}>SVG</button>
  {#if run}
    <button type="button" onclick={() => save(`${stem}.png`, () => picture('svg').then((svg) => svg && pngOf(svg)))}>
      PNG
    </button>
    <button type="button" onclick={() => save(`${stem}.tex`, () => picture('tikz'))}>TikZ</button>
  {/if}
</div>
{#if run}
  <div class="row">
    <span class="what">The run</span>
    <button
      type="button"
      onclick={() => save('storyboard.html', () => session.helper.run('storyboard', { run, sketchy }))}
    >
      Storyboard
    </button>
  </div>
{/if}
<div class="row" role="group" aria-label="Save the tree">
  <span class="what">The tree</span>
  <button type="button" onclick={() => save('tree.txt', () => new Blob([writeEdgeList(tree)]))}>Edge list</button>
  <button type="button" onclick={() => save('tree.dot', () => new Blob([writeDot(tree)]))}>DOT</button>
</div>

<style>
  .what {
    min-width: 4.4em;
  }
</style>
