<!-- @component A row of buttons of which one is pressed. -->
<script lang="ts" generics="Value">
  import { say, type Sentence } from '#core/scene/sentence';
  import Say from './Say.svelte';

  interface Props {
    label: string;
    options: readonly (readonly [Value, string | Sentence])[];
    value: Value;
  }

  let { label, options, value = $bindable() }: Props = $props();
</script>

<span class="choice" role="group" aria-label={label}>
  {#each options as [option, text], i (i)}
    <button type="button" aria-pressed={option === value} onclick={() => (value = option)}>
      <Say sentence={say`${text}`} />
    </button>
  {/each}
</span>
