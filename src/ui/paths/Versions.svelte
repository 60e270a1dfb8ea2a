<!-- @component A choice between pictures of paths and their graph. With a question, it waits for the reader's guess. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { OpeningQuestion, Version } from '#core/story/paths/comparison';
  import Choice from '#ui/common/Choice.svelte';
  import Guess from '#ui/common/Guess.svelte';
  import ModelAndGraph from './ModelAndGraph.svelte';

  interface Props {
    /** Names the choice for assistive technology. */
    label: string;
    versions: readonly Version[];
    question?: OpeningQuestion;
  }

  const { label, versions, question }: Props = $props();

  let guess = $state<number>();
  let version = $state.raw(untrack(() => question?.answer ?? versions[0]));
  const asking = $derived(guess === undefined ? question?.shown : undefined);
</script>

<ModelAndGraph comparison={asking ?? version} isAsking={asking !== undefined}>
  {#snippet tools()}
    {#if question}
      {@const options = question.options.map((option) => [option, String(option)] as const)}
      <Guess label={question.label} {options} right={question.right} bind:guess />
      <span class="spacer"></span>
    {/if}
    {#if !asking}<Choice {label} options={versions.map((one) => [one, one.name])} bind:value={version} />{/if}
  {/snippet}
</ModelAndGraph>
