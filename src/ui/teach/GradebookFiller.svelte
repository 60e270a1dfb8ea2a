<!-- @component Takes the teacher's exported gradebook, and gives it back with one column filled. -->
<script lang="ts">
  import type { Assignment } from '#core/homework/assignment';
  import { columnFor, filledGradebook, readGradebook, type Gradebook } from '#core/homework/gradebook';
  import { matchStudents } from '#core/homework/gradebook-match';
  import { totalOf, type StudentMarks } from '#core/homework/marking';
  import { sizeOf } from '#core/homework/problem-set';
  import { counted } from '#core/scene/sentence';
  import { Refusal } from '#core/tree/refusal';
  import { download } from '#ui/common/download';

  const { assignment, students }: { assignment: Assignment; students: readonly StudentMarks[] } = $props();

  let brought = $state.raw<{ name: string; book: Gradebook }>();
  /** The index of a column, or the heading of a new one. */
  let column = $state<number | string>('');
  let refusal = $state('');
  const newHeading = $derived(assignment.title || 'Mark');
  const matching = $derived(brought && matchStudents(brought.book, students));

  async function take(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (!file) return;
    try {
      brought = { name: file.name, book: readGradebook(new Uint8Array(await file.arrayBuffer())) };
      column = columnFor(brought.book, assignment.title) ?? newHeading;
      refusal = '';
    } catch (error) {
      brought = undefined;
      refusal = error instanceof Refusal ? error.message : `${file.name} could not be opened.`;
    }
  }

  function save(): void {
    if (!brought || !matching) return;
    const marks = new Map([...matching.matched].map(([row, marked]) => [row, totalOf(marked, 'right')]));
    const name = brought.name.replace(/(\.\w+)?$/, (ending) => `-marked${ending || '.csv'}`);
    download(name, new Blob([filledGradebook(brought.book, column, marks)], { type: 'text/csv' }));
  }
</script>

<label class="stacked">
  Export your gradebook as CSV, and choose it here. You get it back with one column filled, ready to import.
  <input type="file" accept=".csv,.txt,.tsv,text/csv" onchange={({ currentTarget }) => take(currentTarget)} />
</label>
{#if refusal}<p class="notice refusal" role="alert">{refusal}</p>{/if}
{#if brought && matching}
  <div class="row">
    <label class="field">
      Column to fill
      <select bind:value={column}>
        <option value={newHeading}>A new column: {newHeading}</option>
        {#each brought.book.header as { value }, i (i)}<option value={i}>{value || `Column ${i + 1}`}</option>{/each}
      </select>
    </label>
    <button type="button" onclick={save}>Save the gradebook</button>
  </div>
  <p role="status">
    {counted(matching.matched.size, 'student')} matched. The marks are out of {sizeOf(assignment)}, so give that maximum
    to the column in your course system.
  </p>
  {#if matching.unmatched.length > 0}
    <p>These marks are not in the gradebook, so enter them yourself.</p>
    <ul class="notice refusal" aria-label="Students who could not be matched">
      {#each matching.unmatched as { marked, reason } (marked)}
        <li>
          <b><bdi>{marked.student}</bdi></b>{#if marked.course}&nbsp;(<bdi>{marked.course.name}</bdi>){/if}, with the
          mark
          {totalOf(marked, 'right')}, {reason}
        </li>
      {/each}
    </ul>
  {/if}
  {#if matching.withoutMark.length > 0}
    <p>No file was matched to these rows, which are left as they were: <bdi>{matching.withoutMark.join('; ')}</bdi>.</p>
  {/if}
{/if}

<style>
  input {
    min-width: 0;
    max-width: 100%;
  }
  ul {
    list-style: none;
  }
</style>
