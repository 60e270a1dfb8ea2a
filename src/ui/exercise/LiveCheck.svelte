<!-- @component A lesson's check. It shows the page's opening state until the code of its kind has arrived. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { problemOfCheck, type Check } from '#core/exercises/checks';
  import type { Problem } from '#core/exercises/problem';
  import type { Happening } from '#core/exercises/standing';
  import type { Sentence } from '#core/scene/sentence';
  import { loadProgress } from '#ui/common/progress';
  import { keyOfTask, recordInLesson } from '#ui/common/solved';
  import { remarkOn } from './credit';
  import Exercise from './Exercise.svelte';
  import { keyOf } from './progress.svelte';

  const { check: first, children }: { check: Check; children?: Snippet } = $props();

  let root: HTMLElement;
  let check = untrack(() => first);
  let problem = $state.raw<Problem<unknown>>();

  async function show(next: Check): Promise<void> {
    problem = await problemOfCheck(next);
    check = next;
  }

  async function showAnother(): Promise<void> {
    if ('kind' in check) await show({ ...check, seed: check.seed + 1 });
    root.focus({ preventScroll: true });
  }

  function record(happening: Happening): Sentence | undefined {
    const problemKey = 'kind' in check ? keyOf(check) : undefined;
    const key = problemKey ?? keyOfTask(root) ?? '';
    const before = loadProgress().value[key];
    return remarkOn(happening, before, recordInLesson(root, happening, problemKey)[key]);
  }

  onMount(() => void show(first));
</script>

<div class="check" tabindex="-1" bind:this={root}>
  {#if problem}
    {#key problem}
      <Exercise {problem} onhappening={record}>
        {#snippet more()}{#if 'kind' in first}<button type="button" onclick={showAnother}>
              Another problem
            </button>{/if}{/snippet}
      </Exercise>
    {/key}
  {:else}{@render children?.()}{/if}
</div>
