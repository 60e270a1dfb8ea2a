<!-- @component Everything that can be taken away as a file. -->
<script lang="ts">
  import { LONGEST_FILM_SECONDS } from '#core/export/range';
  import { writeDot, writeEdgeList } from '#core/formats/write';
  import type { Tree } from '#core/tree/tree';
  import { download } from '#ui/common/download';
  import type { FileKind, Saveable } from './saving';

  interface Props {
    /** The tree or the graph, to save as text. */
    source: Tree;
    noun: 'tree' | 'graph';
    /** What is on screen is asked for only when a file is wanted. */
    shown: () => Omit<Saveable, 'noun'>;
    /** `still` is a picture of one step, and `steps` are films and slides. Without either there is only an SVG. */
    offers: Readonly<Record<'still' | 'steps' | 'storyboard', boolean>>;
    /** Reports a failure. */
    attempt: <Result>(work: () => Promise<Result>) => Promise<Result | undefined>;
  }

  const { source, noun, shown, offers, attempt }: Props = $props();

  const look = $state({ sketchy: true, grid: true, marks: true, fragment: false });
  const LOOKS = [
    ['sketchy', 'Hand-drawn'],
    ['grid', 'Grid'],
    ['marks', 'Marks'],
    ['fragment', 'TeX as a fragment'],
  ] as const;
  let from = $state<number | null>(null);
  let to = $state<number | null>(null);
  // Paths are marks, so a picture of them has nothing else.
  const looks = $derived(LOOKS.filter(([key]) => (key === 'marks' ? noun === 'tree' : offers.still)));

  async function save(kind: FileKind): Promise<void> {
    const now = { ...shown(), noun };
    const steps = [from ?? undefined, to ?? undefined];
    const file = await attempt(async () => (await import('./saving')).makeFile(kind, now, { ...look }, steps));
    if (file?.content) download(file.name, file.content);
  }
</script>

{#snippet saves(kind: FileKind, text: string)}<button type="button" onclick={() => save(kind)}>{text}</button>{/snippet}

<div class="row" role="group" aria-label="What a saved picture shows">
  {#each looks as [key, text] (key)}
    <label class="switch"><input type="checkbox" bind:checked={look[key]} /> {text}</label>
  {/each}
</div>
<div class="row" role="group" aria-label="Save the picture">
  <span class="what">{offers.still ? 'This step' : 'The drawing'}</span>
  {@render saves('svg', 'SVG')}
  {#if offers.still}{@render saves('png', 'PNG')}{@render saves('tikz', 'TikZ')}{/if}
</div>
{#if offers.steps}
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
<div class="row" role="group" aria-label="Save the {noun}">
  <span class="what">The {noun}</span>
  <button type="button" onclick={() => download(`${noun}.txt`, new Blob([writeEdgeList(source)]))}>Edge list</button>
  <button type="button" onclick={() => download(`${noun}.dot`, new Blob([writeDot(source)]))}>DOT</button>
  {#if offers.storyboard}{@render saves('storyboard', 'Storyboard')}{/if}
</div>

<style>
  .what {
    min-width: 4.6em;
  }
</style>
