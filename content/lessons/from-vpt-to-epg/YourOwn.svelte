<!-- @component The transformation on a host tree and paths that the reader types. -->
<script lang="ts">
  import { hostFrom } from '#core/examples/hosts';
  import { FORMATS, type Format } from '#core/formats/format';
  import { Refusal } from '#core/tree/refusal';
  import TransformationPlayer from './TransformationPlayer.svelte';

  const [EDGES, ENDS] = ['a-b b-c c-d b-e', 'a-c e-b c-d b d'];
  const asLines = (items: string): string => items.replaceAll(' ', '\n').replaceAll('-', ' ');

  let host = $state.raw(hostFrom(EDGES, ['a b c d', '. e . .'], ENDS));
  let step = $state(0);
  let treeText = $state(asLines(EDGES));
  let pathsText = $state(asLines(ENDS));
  let format = $state<Format>();
  let message = $state.raw<{ text: string; isRefusal: boolean }>();
  let requests = 0;

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const request = ++requests;
    try {
      const { readHost } = await import('./read-host');
      const read = await readHost(treeText, pathsText, format);
      if (request !== requests) return;
      [host, step, message] = [read.host, 0, { text: read.notes.join(' '), isRefusal: false }];
    } catch (error) {
      const text = error instanceof Refusal ? error.message : `The input could not be read: ${String(error)}`;
      if (request === requests) message = { text, isRefusal: true };
    }
  }
</script>

<TransformationPlayer {host} label="The transformation on your own paths" bind:step>
  {#snippet tools()}
    <form class="off-stage" onsubmit={submit}>
      <label>
        Host tree: one edge on each line
        <textarea rows="6" spellcheck="false" autocapitalize="off" bind:value={treeText}></textarea>
      </label>
      <label>
        Paths: two ends, or one vertex, on each line
        <textarea rows="6" spellcheck="false" autocapitalize="off" bind:value={pathsText}></textarea>
      </label>
      <div>
        <button type="submit" class="primary">Transform</button>
        <select aria-label="Format of the host tree" bind:value={format}>
          <option value={undefined}>Detect the tree’s format</option>
          {#each Object.entries(FORMATS) as [value, name] (value)}<option {value}>Read it as {name}</option>{/each}
        </select>
        <div role="status">
          {#if message}<p class={['notice', { refusal: message.isRefusal }]}>{message.text}</p>{/if}
        </div>
      </div>
    </form>
  {/snippet}
</TransformationPlayer>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 1rem;
    width: 100%;
  }
  label {
    display: grid;
    flex: 1 1 14rem;
    gap: 0.2rem;
    align-content: end;
  }
  form > div {
    width: 100%;
  }
</style>
