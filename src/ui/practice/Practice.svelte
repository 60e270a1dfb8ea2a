<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { readAssignment, writeAssignment } from '#core/exercises/assignment';
  import { countProblem } from '#core/exercises/count';
  import { KIND_NAMES, KINDS, problemOf, type Assignment, type KindName } from '#core/exercises/kinds';
  import { LEVELS, type Level, type Problem } from '#core/exercises/problem';
  import { Refusal } from '#core/tree/refusal';
  import { hasLink, showInAddress } from '#ui/common/address';
  import Choice from '#ui/common/Choice.svelte';
  import CopyButton from '#ui/common/CopyButton.svelte';
  import { Latest } from '#ui/common/latest';
  import SeedField from '#ui/common/SeedField.svelte';
  import Exercise from '#ui/exercise/Exercise.svelte';
  import { Progress } from './progress.svelte';

  const progress = new Progress();
  const latest = new Latest();
  let wanted = $state.raw<Assignment>({ kind: 'count', level: 1, seed: 1 });
  let shown = $state.raw({
    assignment: { kind: 'count', level: 1, seed: 1 } as Assignment,
    problem: countProblem(1, 1) as Problem<unknown>,
  });
  let heading: HTMLElement;
  let ready = $state(false);
  let linkProblem = $state<string>();
  let confirmsReset = $state(false);
  const { kind, level, seed } = $derived(shown.assignment);

  async function show(changes: Partial<Assignment>): Promise<void> {
    const set = { ...wanted, ...changes };
    const assignment = { ...set, seed: changes.seed ?? progress.firstUnsolved(set) };
    [wanted, linkProblem] = [assignment, undefined];
    const isLatest = latest.begin();
    const problem = await problemOf(assignment);
    if (!isLatest()) return;
    shown = { assignment, problem };
    showInAddress(writeAssignment(assignment));
  }

  async function followLink(): Promise<void> {
    try {
      await show(readAssignment(location.hash));
    } catch (error) {
      // A script that fails to load is reported for the whole page.
      if (error instanceof Refusal) linkProblem = `${error.message} Choose an exercise below.`;
    }
  }

  async function goOn(): Promise<void> {
    await show({ seed: seed + 1 });
    await tick();
    heading.focus();
  }

  onMount(async () => {
    progress.load();
    await followLink();
    ready = true;
  });
</script>

<svelte:window onhashchange={() => hasLink() && followLink()} />

{#if linkProblem}<p class="notice refusal" role="alert">{linkProblem}</p>{/if}
<div class="practice">
  <fieldset class="kinds" disabled={!ready}>
    <Choice
      label="Kind of exercise"
      options={KIND_NAMES.map((name): [KindName, string] => [name, KINDS[name].title])}
      bind:value={() => wanted.kind, (chosen) => show({ kind: chosen })}
    />
  </fieldset>
  <section aria-labelledby="problem">
    <div class="titlebar">
      <h2 id="problem" tabindex="-1" bind:this={heading}>
        {KINDS[kind].title}, no. {seed}{progress.seeds(shown.assignment).includes(seed) ? ' (solved)' : ''}
      </h2>
      <fieldset disabled={!ready}>
        <Choice
          label="Level"
          options={LEVELS.map((each): [Level, string] => [each, `Level ${each}`])}
          bind:value={() => wanted.level, (chosen) => show({ level: chosen })}
        />
      </fieldset>
    </div>
    {#key shown}
      <Exercise problem={shown.problem} onsolved={() => progress.record(shown.assignment)}>
        {#snippet more()}<span class="spacer"></span><button type="button" onclick={goOn}>
            Another problem
          </button>{/snippet}
      </Exercise>
    {/key}
    <fieldset class="row share" disabled={!ready}>
      <label class="field">Seed <SeedField {seed} onchange={(chosen) => show({ seed: chosen })} /></label>
      <CopyButton
        label="Copy link"
        text={() => new URL(`#${writeAssignment({ kind, level, seed })}`, location.href).href}
      />
      <span class="hint">Everyone with the link gets this problem, and the same ones after it.</span>
      <a href="../lessons/{KINDS[kind].lesson}/">Read the lesson</a>
    </fieldset>
  </section>
  <section class="progress" aria-labelledby="progress">
    <h2 id="progress">Solved so far</h2>
    <table>
      <thead>
        <tr>
          <th scope="col">Level</th>{#each LEVELS as each (each)}<th scope="col">{each}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each KIND_NAMES as name (name)}
          <tr>
            <th scope="row">{KINDS[name].title}</th>{#each LEVELS as each (each)}<td>
                {progress.seeds({ kind: name, level: each }).length || '–'}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if progress.warning}<p class="notice" role="status">{progress.warning}</p>{/if}
    <fieldset class="row" disabled={!ready}>
      <button
        type="button"
        onclick={() => {
          if (confirmsReset) progress.reset();
          confirmsReset = !confirmsReset;
        }}
      >
        {confirmsReset ? 'Yes, forget it all' : 'Reset progress'}
      </button>
      {#if confirmsReset}<button type="button" onclick={() => (confirmsReset = false)}>Keep it</button>{/if}
    </fieldset>
  </section>
</div>

<style>
  .practice {
    --beside-stage: 27rem;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0 2rem;
  }
  h2 {
    margin: 0;
    font-size: 1.2rem;
  }
  td {
    width: 1.9rem;
  }
  .share {
    margin-top: 0.6rem;
  }
  .progress {
    padding-top: 1.3rem;
  }
  table {
    width: 100%;
    max-width: 22rem;
    margin-block: 0.5rem;
    border-collapse: collapse;
    font: 0.9rem / 1.9 var(--sans);
    text-align: center;
  }
  tr {
    border-bottom: 1px solid var(--rule);
  }
  th {
    font-weight: 400;
  }
  th:first-child {
    text-align: left;
  }
  thead {
    color: var(--faint);
  }
  @media (min-width: 62rem) {
    .practice {
      grid-template-columns: minmax(0, 1fr) 15rem;
    }
    .kinds {
      grid-column: 1 / -1;
    }
  }
</style>
