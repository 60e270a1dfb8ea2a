<!-- @component One button for each way in which a text can be read. -->
<script lang="ts">
  import { FORMAT_NAMES, FORMATS } from '#core/formats/format';
  import type { Session } from './session.svelte';

  interface Props {
    session: Session;
    text: string | undefined;
    formats: readonly string[] | undefined;
    ondrawn?: () => void;
  }

  const { session, text = '', formats = [], ondrawn }: Props = $props();
</script>

{#if formats.length > 0}
  <span class="row">
    {#each FORMAT_NAMES.filter((name) => formats.includes(name)) as format (format)}
      <button type="button" onclick={async () => (await session.make({ kind: 'text', text, format })) && ondrawn?.()}>
        Read it as {FORMATS[format].title}
      </button>
    {/each}
  </span>
{/if}

<style>
  .row {
    margin-block: 0.4rem 0.2rem;
  }
</style>
