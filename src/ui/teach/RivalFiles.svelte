<!-- @component Files that share a name, each with its mark, for the teacher to choose from. -->
<script lang="ts">
  import { totalOf, type StudentMarks } from '#core/homework/marking';
  import type { FileChoice } from '#core/homework/rival-files';
  import { counted } from '#core/scene/sentence';

  const {
    group,
    choice,
    onchoose,
  }: { group: readonly StudentMarks[]; choice: FileChoice; onchoose: (choice: FileChoice) => void } = $props();

  const name = $props.id();
  const isOneCourseStudent = $derived(group.every(({ course }) => course && course.id === group[0].course?.id));
</script>

<fieldset>
  <legend><b><bdi>{group[0].student}</bdi></b> has {group.length} files. Which one counts?</legend>
  {#each group as marked (marked)}
    <label>
      <input type="radio" {name} checked={choice === marked} onchange={() => onchoose(marked)} />
      <span>
        <b>{totalOf(marked, 'right')} of {marked.marks.length}</b>, after {counted(
          totalOf(marked, 'tries'),
          'try',
          'tries',
        )}:
        <bdi>{marked.file}</bdi>
      </span>
    </label>
  {/each}
  {#if !isOneCourseStudent}
    <label>
      <input type="radio" {name} checked={choice === 'each'} onchange={() => onchoose('each')} />
      <span>These are different students, so each has their own mark.</span>
    </label>
  {/if}
</fieldset>

<style>
  fieldset {
    margin-bottom: 0.8rem;
    font: 0.95rem / 1.35 var(--sans);
    overflow-wrap: anywhere;
  }
  label {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    min-height: 2.2rem;
  }
</style>
