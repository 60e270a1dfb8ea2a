<script lang="ts">
  import { onMount } from 'svelte';
  import { GRAPH_EXAMPLES } from '#core/examples/graphs';
  import { lastHostOf } from '#core/graphs/host-search';
  import { exampleRecipe } from '#core/links/paths';
  import { hasLink, showInAddress } from '#ui/common/address';
  import CopyButton from '#ui/common/CopyButton.svelte';
  import GraphPlayer from '#ui/paths/GraphPlayer.svelte';
  import SaveForm from '#ui/playground/SaveForm.svelte';
  import Working from '#ui/playground/Working.svelte';
  import { Modelling } from './modelling.svelte';
  import PathsSource from './PathsSource.svelte';

  const modelling = new Modelling();
  const { shown, storyline, step, runner } = $derived(modelling);
  const link = async (): Promise<string> => new URL(`#${modelling.hash}`, location.origin + location.pathname).href;

  let top: HTMLElement;
  let source: PathsSource;
  let ready = $state(false);

  async function followLink(): Promise<void> {
    const recipe = await modelling.open(location.hash);
    if (recipe) source.fill(recipe);
  }

  function showExample(name: string): void {
    source.fill(exampleRecipe(name));
    void modelling.show(exampleRecipe(name));
  }

  onMount(() => {
    void followLink();
    ready = true;
  });
  $effect(() => shown && showInAddress(modelling.hash));
</script>

<svelte:window onhashchange={() => hasLink() && followLink()} />

<div class="paths" bind:this={top}>
  <div class="titlebar not-embedded">
    <h1>Paths on a grid</h1>
    <fieldset class="row" disabled={!ready}>
      <select aria-label="Example" bind:value={() => shown?.recipe.example ?? '', showExample}>
        <option value="" disabled>{shown ? 'Your own' : 'Examples'}</option>
        {#each GRAPH_EXAMPLES as [name, { title }] (name)}<option value={name}>{title}</option>{/each}
      </select>
    </fieldset>
  </div>

  <div class={['replay', { awaited: !storyline && !modelling.failure }]}>
    {#if storyline && shown}
      {@const { models } = shown.modelled}
      <GraphPlayer
        {storyline}
        bind:step={modelling.step}
        label="From a graph to paths on a grid"
        alone
        {link}
        aspect={2}
      >
        {#snippet more()}<span class="field"><CopyButton label="Copy link" text={link} /></span>{/snippet}
        {#snippet tools()}
          {#if models && storyline.stepOf}
            {@const { stepOf } = storyline}
            {#each [['host', 'b(T)'], ['paper', 'The paper’s'], ['best', models.best.isLeast ? 'The best' : 'Best found']] as const as [which, name] (which)}
              <button
                type="button"
                aria-pressed={step === stepOf[which]}
                onclick={() => (modelling.step = stepOf[which])}
              >
                {name}: <b data-bends-of={which}>{models.bends[which]}</b>
              </button>
            {/each}
            <span class="hint">Most bends on a path, for this host.</span>
          {:else}
            <button
              type="button"
              aria-pressed={step === storyline.last}
              onclick={() => (modelling.step = storyline.last)}
            >
              {shown.modelled.trace.obstacle?.kind === 'gave-up' ? 'The search gave up' : 'Why it fails'}
            </button>
          {/if}
        {/snippet}
      </GraphPlayer>
    {/if}
  </div>
  {#if runner.progress}<Working progress={runner.progress} oncancel={() => runner.cancel()} />{/if}

  <fieldset class={['workbench', { 'not-embedded': shown }]} disabled={!ready}>
    <section aria-labelledby="own-graph">
      <h2 id="own-graph">Your own</h2>
      <PathsSource {modelling} onshown={() => top.scrollIntoView()} bind:this={source} />
    </section>
    {#if storyline && shown}
      {@const { trace } = shown.modelled}
      <section aria-labelledby="take-away">
        <h2 id="take-away">Take it away</h2>
        <SaveForm
          source={trace.graph}
          noun="graph"
          shown={() => ({
            title: 'From a graph to paths on a grid',
            labels: [...trace.graph.labels, ...(lastHostOf(trace)?.tree.labels ?? []), '0123456789'],
            step,
            scene: storyline.frameAt(step).scene,
            storyline,
            runner,
          })}
          offers={{ still: true, steps: true, storyboard: trace.graph.labels.length <= 30 }}
          attempt={(work) => modelling.attempt(work)}
        />
      </section>
    {/if}
  </fieldset>
</div>

<style>
  .replay {
    --stage-most: max(13rem, 100svh - 24.5rem);
  }
  .awaited {
    min-height: 75svh;
  }
  .workbench {
    isolation: isolate;
    display: grid;
    gap: 0 2.2rem;
  }
  h2 {
    margin-block: 1.5rem 0.6rem;
    font-size: 1.2rem;
  }
  section {
    min-width: 0;
  }
  @media (max-width: 40rem) {
    /* A first step has no graph under it. It takes that room too, so that Next stays under the finger. */
    .replay :global(.panel:not(:has(.graph)) .stage) {
      --stage-height: 23.75rem;
      --stage-most: none;
    }
    .replay :global(.panel .picture > .stage) {
      --stage-least: 12rem;
    }
    .titlebar {
      padding-block: 0.3rem;
    }
    /* The menu already says where we are, and the examples' titles need the whole row. */
    h1 {
      position: absolute;
      clip-path: inset(50%);
    }
    .titlebar fieldset,
    select {
      width: 100%;
    }
  }
  @media (min-width: 60rem) {
    .workbench {
      grid-template-columns: 3fr 2fr;
    }
  }
</style>
