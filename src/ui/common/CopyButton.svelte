<!-- @component Copies a text. Where the browser does not allow that, it shows the text to copy by hand. -->
<script lang="ts">
  const { label, text }: { label: string; text: () => string | Promise<string> } = $props();

  let copied = $state(false);
  let uncopied = $state<string>();

  async function copy(): Promise<void> {
    const value = await text();
    try {
      await navigator.clipboard.writeText(value);
      copied = true;
      uncopied = undefined;
    } catch {
      uncopied = value;
    }
  }
</script>

<button type="button" onclick={copy} onblur={() => (copied = false)}>
  {label}{#if copied}<span aria-hidden="true">&nbsp;✓</span>{/if}
</button>
<span class="visually-hidden" role="status">{copied ? 'Copied.' : ''}</span>
{#if uncopied !== undefined}
  <label class="field">
    Copy this: <input type="text" readonly value={uncopied} onfocus={({ currentTarget }) => currentTarget.select()} />
  </label>
{/if}
