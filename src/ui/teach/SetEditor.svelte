<!-- @component The choices that an assignment and a worksheet share: kinds, levels, counts, and the teacher's own trees. -->
<script lang="ts">
  import { KIND_NAMES, KINDS } from '#core/exercises/kinds';
  import { LEVELS } from '#core/exercises/problem';
  import { checkOwnSize, OWN_TASKS, problemOnOwnTree, type OwnProblem } from '#core/homework/own-problem';
  import { MOST_PROBLEMS, sizeOf, type ProblemSet, type Row } from '#core/homework/problem-set';
  import { writeDrawing } from '#core/links/drawing-code';
  import { counted } from '#core/scene/sentence';
  import { Refusal, shorten } from '#core/tree/refusal';
  import TypedInput from '#ui/common/TypedInput.svelte';

  const { set, onchange }: { set: ProblemSet; onchange: (set: Omit<ProblemSet, 'version'>) => void } = $props();

  const MOST_IN_ROW = 10;
  const BOX = {
    label: 'Its edges, one to a line; or a link from the playground, where “By hand” lets you tangle a drawing',
    rows: 3,
  };

  let task = $state<OwnProblem[0]>('untangle');
  const { rows, own } = $derived(set);
  const spare = $derived(MOST_PROBLEMS - sizeOf(set));

  const changeRow = (i: number, changes: Partial<Row>): void =>
    onchange({ own, rows: rows.with(i, { ...rows[i], ...changes }) });

  function addRow(): void {
    const kind = KIND_NAMES.find((name) => !rows.some((row) => row.kind === name)) ?? KIND_NAMES[0];
    if (spare > 0) onchange({ own, rows: [...rows, { kind, level: rows.at(-1)?.level ?? 1, count: 1 }] });
  }

  async function read([text]: readonly string[]): Promise<{ problem: OwnProblem; notes: readonly string[] }> {
    if (spare < 1) throw new Refusal('limit', `A set holds at most ${MOST_PROBLEMS} problems. Remove one first.`);
    const { tree, drawing, notes } = await (await import('#core/jobs/pasted-tree')).readPastedTree(text, checkOwnSize);
    const problem: OwnProblem = [task, tree.labels, tree.edges, writeDrawing(tree, drawing)];
    problemOnOwnTree(problem);
    return { problem, notes: ['Added. Everyone gets this same problem.', ...notes] };
  }
</script>

<ol>
  {#each rows as { kind, level, count }, i (i)}
    <li class="row">
      <select
        aria-label="Problems in row {i + 1}"
        bind:value={() => count, (chosen) => changeRow(i, { count: chosen })}
      >
        {#each { length: Math.max(count, Math.min(MOST_IN_ROW, count + spare)) }, n}<option value={n + 1}>
            {n + 1} ×
          </option>{/each}
      </select>
      <select aria-label="Kind of row {i + 1}" bind:value={() => kind, (chosen) => changeRow(i, { kind: chosen })}>
        {#each KIND_NAMES as name (name)}<option value={name}>{KINDS[name].title}</option>{/each}
      </select>
      <select aria-label="Level of row {i + 1}" bind:value={() => level, (chosen) => changeRow(i, { level: chosen })}>
        {#each LEVELS as each (each)}<option value={each}>Level {each}</option>{/each}
      </select>
      <button
        type="button"
        aria-label="Remove row {i + 1}"
        onclick={() => onchange({ own, rows: rows.toSpliced(i, 1) })}
      >
        Remove
      </button>
    </li>
  {/each}
  {#each own as [kind, labels], i (i)}
    <li class="row">
      <span>
        {KINDS[kind].title}, on your tree of {counted(labels.length, 'vertex', 'vertices')} ({shorten(
          labels.join(', '),
          24,
        )})
      </span>
      <button
        type="button"
        aria-label="Remove your tree {i + 1}"
        onclick={() => onchange({ rows, own: own.toSpliced(i, 1) })}
      >
        Remove
      </button>
    </li>
  {/each}
</ol>
<div class="row">
  <button type="button" aria-disabled={spare < 1} onclick={addRow}>Add a row</button>
  <span class="hint">{counted(sizeOf(set), 'problem')}, of at most {MOST_PROBLEMS}</span>
</div>
<details>
  <summary>Add a tree or a drawing of your own</summary>
  <div class="row">
    <TypedInput
      boxes={[BOX]}
      action="Add it"
      {read}
      onread={({ problem }) => onchange({ rows, own: [...own, problem] })}
    >
      <select aria-label="Task on your tree" bind:value={task}>
        {#each OWN_TASKS as each (each)}<option value={each}>{KINDS[each].title}</option>{/each}
      </select>
    </TypedInput>
  </div>
</details>

<style>
  ol {
    margin: 0.5rem 0;
    padding: 0;
  }
</style>
