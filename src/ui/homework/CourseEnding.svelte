<!-- @component The end of a sitting inside a course system. It says only what is known about the score. -->
<script lang="ts">
  import type { CourseKeeper } from './in-course.svelte';

  const { course }: { course: CourseKeeper } = $props();

  const { isReadOnly, isUnsent, isComplete, score } = $derived(course.status);
</script>

<div role="status">
  {#if isReadOnly}
    <p>Nothing has been sent to your course system during this visit.</p>
  {:else if !isComplete}
    <p>
      Your course system may give you no grade until you hand in. If you hand in now, your score is {score}%, because
      each open problem counts as wrong, and it may not let you come back to them.
    </p>
  {:else if isUnsent}
    <p>Your score is {score}%, but it has not been saved yet.</p>
  {:else}
    <p>
      Your score of {score}% has been sent to your course system, which reported no fault. If it does not appear among
      your grades, come back here and send it again.
    </p>
  {/if}
</div>
{#if !isReadOnly && !(isComplete && isUnsent)}
  <p>
    <button type="button" class={{ primary: !isComplete }} onclick={() => course.handIn()}>
      {isComplete ? 'Send it again' : 'Hand in unfinished work'}
    </button>
  </p>
{/if}
