<!-- @component Lets the reader type a figure's input. A refusal leaves the text and the figure as they were. -->
<script lang="ts" generics="Result extends { readonly notes: readonly string[] }">
  import { untrack, type Snippet } from 'svelte';
  import { Refusal } from '#core/tree/refusal';
  import { Latest } from './latest';

  interface Props {
    boxes: readonly { label: string; rows: number; text?: string; placeholder?: string }[];
    /** The text of the button. */
    action: string;
    read: (texts: readonly string[]) => Promise<Result>;
    onread: (reading: Result) => void;
    /** More controls beside the button. */
    children?: Snippet;
  }

  const { boxes, action, read, onread, children }: Props = $props();

  const latest = new Latest();
  const texts = $state(untrack(() => boxes.map(({ text = '' }) => text)));
  let notes = $state('');
  let refusal = $state('');

  /** For when the figure goes on to something else. */
  export function forget(): void {
    latest.cancel();
    notes = '';
    refusal = '';
  }

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const isLatest = latest.begin();
    try {
      const reading = await read(texts);
      if (!isLatest()) return;
      onread(reading);
      notes = reading.notes.join(' ');
      refusal = '';
    } catch (error) {
      if (!isLatest()) return;
      notes = '';
      refusal = error instanceof Refusal ? error.message : 'That could not be read. Reload the page and try again.';
    }
  }
</script>

<form class="off-stage" onsubmit={submit}>
  {#each boxes as { label, rows, placeholder }, i (label)}
    <label>
      {label}
      <textarea {rows} {placeholder} spellcheck="false" autocapitalize="off" bind:value={texts[i]}></textarea>
    </label>
  {/each}
  <div>
    <button type="submit">{action}</button>
    {@render children?.()}
    {#if refusal}<p class="notice refusal" role="alert">{refusal}</p>{/if}
    <div role="status">
      {#if notes}<p class="notice">{notes}</p>{/if}
    </div>
  </div>
</form>

<style>
  form {
    flex-basis: 100%;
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
  textarea {
    resize: vertical;
  }
  form > div {
    width: 100%;
  }
</style>
