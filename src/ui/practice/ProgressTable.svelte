<!-- @component What this browser has solved, unaided and otherwise. -->
<script lang="ts">
  import { KIND_NAMES, KINDS } from '#core/exercises/kinds';
  import { LEVELS } from '#core/exercises/problem';
  import type { Progress } from '#ui/exercise/progress.svelte.ts';

  const { progress, ready }: { progress: Progress; ready: boolean } = $props();

  let confirmsReset = $state(false);
  let resetButton: HTMLElement;

  function askOrWithdraw({ detail: clickCount }: MouseEvent): void {
    if (clickCount < 2) confirmsReset = !confirmsReset;
  }

  function reset({ detail: clickCount }: MouseEvent): void {
    // The second click of a double click may land here, and is no answer to a question that has not been read.
    if (clickCount > 1) return;
    progress.reset();
    confirmsReset = false;
    resetButton.focus();
  }
</script>

<section class="not-embedded" aria-labelledby="progress">
  <h2 id="progress">Solved so far</h2>
  <table>
    <caption>Unaided, and in brackets all others.</caption>
    <thead>
      <tr>
        <th scope="col">Level</th>{#each LEVELS as level (level)}<th scope="col">{level}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each KIND_NAMES as kind (kind)}
        <tr>
          <th scope="row"><a href="#kind={kind}">{KINDS[kind].title}</a></th>
          {#each LEVELS as level (level)}
            {@const unaided = progress.count({ kind, level }, 'unaided')}
            {@const others = progress.count({ kind, level }, 'helped', 'solved')}
            <td>{[unaided || '', others ? `(${others})` : ''].join(' ').trim() || '–'}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if progress.warning}<p class="notice" role="status">{progress.warning}</p>{/if}
  <fieldset class="row" disabled={!ready}>
    <button type="button" bind:this={resetButton} onclick={askOrWithdraw}>
      {confirmsReset ? 'Keep it' : 'Reset progress'}
    </button>
    {#if confirmsReset}
      <button type="button" onclick={reset}>Yes, forget it all</button>
      <span class="hint" role="status">This forgets your progress in the lessons too.</span>
    {/if}
  </fieldset>
</section>

<style>
  h2 {
    margin: 1.3rem 0 0;
    font-size: 1.2rem;
  }
  table {
    width: 100%;
    max-width: 24rem;
    margin-bottom: 0.5rem;
    border-collapse: collapse;
    font: 0.9rem / 1.9 var(--sans);
    text-align: center;
  }
  tr {
    border-bottom: 1px solid var(--rule);
  }
  td {
    min-width: 1.9rem;
    white-space: nowrap;
  }
  th {
    font-weight: 400;
  }
  a {
    color: inherit;
    text-decoration-color: var(--rule);
  }
  caption,
  th:first-child {
    text-align: left;
  }
  caption,
  thead {
    color: var(--faint);
  }
</style>
