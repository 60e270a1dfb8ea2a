<!-- @component Marks by student and by problem. Each mark opens its answer. -->
<script lang="ts">
  import type { Assignment } from '#core/homework/assignment';
  import { totalOf, type StudentMarks } from '#core/homework/marking';
  import { titlesOf } from '#core/homework/problem-set';
  import StudentAnswer from './StudentAnswer.svelte';

  const { assignment, students }: { assignment: Assignment; students: readonly StudentMarks[] } = $props();

  const titles = $derived(titlesOf(assignment));
  const hasCourseNames = $derived(students.some(({ course }) => course));
  let opened = $state.raw<{ marked: StudentMarks; index: number }>();

  const shareRight = (index: number): number =>
    Math.round((100 * students.filter(({ marks }) => marks[index].work.right).length) / students.length);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scrolls" role="group" aria-label="Marks" tabindex="0">
  <table>
    <thead>
      <tr>
        <th scope="col">Student</th>
        {#if hasCourseNames}<th scope="col">In the course system</th>{/if}
        <th scope="col">Mark</th>
        {#each titles as title, i (i)}<th scope="col" class="problem">{i + 1}. {title}</th>{/each}
        <th scope="col">Tries</th>
        <th scope="col">Hints</th>
      </tr>
    </thead>
    <tbody>
      <tr class="class">
        <th scope="row">The whole class</th>
        {#if hasCourseNames}<td></td>{/if}
        <td>{(students.reduce((sum, marked) => sum + totalOf(marked, 'right'), 0) / students.length).toFixed(1)}</td>
        {#each titles.keys() as i (i)}<td>{shareRight(i)}%</td>{/each}
        <td colspan="2"></td>
      </tr>
      {#each students as marked (marked)}
        <tr>
          <th scope="row"><bdi>{marked.student}</bdi></th>
          {#if hasCourseNames}<td><bdi>{marked.course?.name}</bdi></td>{/if}
          <td>{totalOf(marked, 'right')}</td>
          {#each marked.marks as { work: { right, checked }, fault }, index (index)}
            <td>
              {#if fault && !right}
                <b class="tone-bend">unreadable</b>
              {:else if checked.length > 0}
                <button type="button" class={right ? 'right' : 'wrong'} onclick={() => (opened = { marked, index })}>
                  {right ? 'right' : 'wrong'}
                </button>
              {:else}–{/if}
            </td>
          {/each}
          <td>{totalOf(marked, 'tries')}</td>
          <td>{totalOf(marked, 'hints')}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if opened}<StudentAnswer {assignment} {...opened} onclose={() => (opened = undefined)} />{/if}

<style>
  .scrolls {
    overflow-x: auto;
  }
  table {
    margin: 0;
  }
  th,
  td {
    padding-block: 0.15rem;
    vertical-align: middle;
  }
  .problem {
    font-size: 0.8rem;
    font-weight: 400;
  }
  .class {
    background: var(--tray);
  }
  button {
    min-height: 2rem;
    padding: 0 0.4rem;
    border: 0;
  }
  .right {
    background: var(--fresh-wash);
  }
  .wrong {
    background: var(--bend-wash);
    font-weight: 700;
  }
</style>
