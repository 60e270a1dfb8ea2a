<!-- @component A guess, and then pictures that were worked out at build time. -->
<script lang="ts">
  import Choice from '#ui/common/Choice.svelte';
  import Guess from '#ui/common/Guess.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import type { GraphGuess } from './guess';

  const { asked, label, options, right, answers, cell }: GraphGuess & { cell: number } = $props();

  let guess = $state<number>();
  let chosen = $state(0);
  const { scene, sentence } = $derived(guess === undefined ? asked : answers[chosen]);
</script>

<Panel {sentence}>
  <Stage {scene} {cell} />
  {#snippet controls()}
    <Guess {label} options={options.map((option) => [option, String(option)] as const)} {right} bind:guess />
    {#if guess !== undefined && answers.length > 1}
      <span class="spacer"></span>
      <Choice label="Model" options={answers.map(({ name }, i) => [i, name] as const)} bind:value={chosen} />
    {/if}
  {/snippet}
</Panel>
