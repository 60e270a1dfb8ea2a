<!-- @component Any problem, with Check, hints and its worked solution. Key it by the problem to start afresh. -->
<script lang="ts" generics="Answer">
  import { untrack, type Snippet } from 'svelte';
  import type { Action, Problem, Verdict } from '#core/exercises/problem';
  import type { Swing } from '#core/grid/rearrange';
  import { plainText, say, stress } from '#core/scene/sentence';
  import Panel from '#ui/common/Panel.svelte';
  import Say from '#ui/common/Say.svelte';
  import SwingStage from '#ui/stage/SwingStage.svelte';

  interface Props {
    problem: Problem<Answer>;
    /** Called when the reader gets it right without having seen the solution. */
    onsolved?: () => void;
    more?: Snippet;
  }

  const { problem, onsolved, more }: Props = $props();

  let answer = $state.raw(untrack(() => problem.blank));
  let verdict = $state.raw<Verdict>();
  let preview = $state.raw<Swing>();
  let hintsShown = $state(0);
  let showsSolution = $state(false);
  let sawSolution = false;

  const view = $derived(problem.view(preview ? problem.act(answer, { kind: 'swing', swing: preview }) : answer));
  const pictures = $derived((!preview && verdict?.pictures) || view.pictures);
  const feedback = $derived.by(() => {
    if (showsSolution) return problem.worked;
    const lead = verdict?.right ? stress('fresh', 'Right.') : stress('bend', 'Not yet.');
    const hints = verdict?.right
      ? []
      : problem.hints.slice(0, hintsShown).map((hint) => say`${stress('focus', 'Hint.')} ${hint}`);
    return [verdict ? say`${lead} ${verdict.reason}` : (view.status ?? []), ...hints];
  });

  function settle(next: Answer, isSolution = false): void {
    [answer, verdict, showsSolution] = [next, isSolution ? problem.grade(next) : undefined, isSolution];
    sawSolution ||= isSolution;
  }

  function act(action: Action): void {
    settle(problem.act(answer, action));
  }

  function check(): void {
    [verdict, showsSolution] = [problem.grade(answer), false];
    if (verdict.right && !sawSolution) onsolved?.();
  }

  function hint(): void {
    hintsShown = Math.min(hintsShown + 1, problem.hints.length);
    showsSolution = false;
  }
</script>

<div class="exercise">
  <Panel sentence={problem.prompt} asks>
    {#each pictures as { scene, title }, picture (picture)}
      <SwingStage
        onpreview={(swing) => (preview = swing)}
        onswing={(swing) => act({ kind: 'swing', swing })}
        {scene}
        {title}
        steady
        cell={68}
        zoomable
        onvertex={(id) => act({ kind: 'vertex', picture, id })}
        onedge={(from, to) => act({ kind: 'edge', picture, from, to })}
      />
    {/each}
    {#snippet controls()}
      {#each view.fields ?? [] as field (field.id)}
        {#if field.kind === 'number'}
          <label class="field">
            <span><Say sentence={field.label} /></span>
            <input
              type="number"
              min="-1"
              bind:value={() => field.value, (value) => act({ kind: 'field', id: field.id, value: value ?? undefined })}
              onkeydown={({ key }) => key === 'Enter' && check()}
            />
          </label>
        {:else if field.kind === 'button'}
          <button type="button" onclick={() => act({ kind: 'field', id: field.id, value: 0 })}>
            <Say sentence={field.label} />
          </button>
        {:else}
          <span class="answers" role="group" aria-label={plainText(field.label) || 'Answers'}>
            {#if field.label.length > 0}<span><Say sentence={field.label} /></span>{/if}
            {#each field.options as option, i (i)}
              <button
                type="button"
                aria-pressed={field.chosen?.includes(i)}
                onclick={() => act({ kind: 'field', id: field.id, value: i })}
              >
                <Say sentence={option} />
              </button>
            {/each}
          </span>
        {/if}
      {/each}
      <button type="button" class="primary" onclick={check}>Check</button>
      <button type="button" aria-disabled={hintsShown === problem.hints.length} onclick={hint}>Hint</button>
      <button type="button" onclick={() => settle(problem.solution, true)}>Solution</button>
      <button type="button" onclick={() => settle(problem.blank)}>Start again</button>
      {@render more?.()}
      <div class="feedback" role="status" data-right={showsSolution ? undefined : verdict?.right}>
        {#each feedback as sentence, i (i)}<p><Say {sentence} /></p>{/each}
      </div>
    {/snippet}
  </Panel>
</div>

<style>
  .feedback {
    width: 100%;
    min-height: 1.5em;
    font: 1.02rem / 1.45 var(--serif);
  }
  .feedback p {
    margin: 0.2rem 0 0;
  }
</style>
