<!-- @component Takes the reader's guess before a figure reveals anything. Set `guess` to undefined to ask again. -->
<script lang="ts" generics="Value">
  import { say, type Sentence } from '#core/scene/sentence';
  import Say from './Say.svelte';

  interface Props {
    label: string;
    options: readonly (readonly [Value, string | Sentence])[];
    /** Marked once the guess is made. */
    right: Value;
    guess: Value | undefined;
  }

  let { label, options, right, guess = $bindable() }: Props = $props();
</script>

<span class="choice" role="group" aria-label={label}>
  <span aria-hidden="true">{label}</span>
  {#each options as [option, text], i (i)}
    <button
      type="button"
      class={{ ticked: guess !== undefined && option === right }}
      aria-pressed={option === guess}
      aria-disabled={guess !== undefined}
      onclick={() => (guess ??= option)}
    >
      <Say sentence={say`${text}`} />
    </button>
  {/each}
  <b class={guess === right ? 'tone-fresh' : 'tone-bend'} aria-live="polite">
    {#if guess !== undefined}{guess === right ? 'Right.' : 'Not quite.'}{/if}
  </b>
</span>

<style>
  button[aria-pressed='true']:not(.ticked) {
    text-decoration: line-through;
  }
  button.ticked {
    border-color: var(--fresh);
    background: var(--fresh-wash);
    color: var(--ink);
  }
</style>
