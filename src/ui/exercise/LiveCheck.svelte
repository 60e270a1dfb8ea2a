<!-- @component Shows a check's opening state from the page until the code of its kind has arrived. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { problemOfCheck, type Check } from '#core/exercises/checks';
  import type { Problem } from '#core/exercises/problem';
  import Exercise from './Exercise.svelte';

  const { check, children }: { check: Check; children?: Snippet } = $props();

  let problem = $state.raw<Problem<unknown>>();
  onMount(async () => (problem = await problemOfCheck(check)));
</script>

{#if problem}<Exercise {problem} />{:else}{@render children?.()}{/if}
