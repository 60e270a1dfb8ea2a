<!-- @component The front page's picture: the paper's run, playing by itself while it is in view. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { PAPER_RUN } from '#core/examples/paper';
  import { makeRun } from '#core/grid/run';
  import { frameOf } from '#core/scene/run/frames';
  import { stateAt } from '#core/scene/run/state';
  import { say } from '#core/scene/sentence';
  import Counter from '#ui/common/Counter.svelte';
  import { watchInView } from '#ui/common/in-view';
  import Panel from '#ui/common/Panel.svelte';
  import { prefersStillness } from '#ui/stage/animator';
  import Stage from '#ui/stage/Stage.svelte';

  const run = makeRun(PAPER_RUN);
  const last = run.trace.steps.length;
  // It opens on the whole tree, just before the last balance steps.
  const opening = run.trace.steps.findLastIndex(({ kind }) => kind === 'add') + 1;

  let root: HTMLElement;
  let step = $state(opening);
  let playing = $state(false);
  let inView = $state(true);
  const now = $derived(stateAt(run, { step, event: 0 }));
  const frame = $derived(frameOf(run, now));

  onMount(() => {
    playing = !prefersStillness();
    return watchInView(root, (visible) => (inView = visible));
  });

  $effect(() => {
    if (!playing || !inView) return;
    const timer = setTimeout(() => (step = (step + 1) % (last + 1)), step === last ? 5500 : frame.lead ? 3200 : 900);
    return () => clearTimeout(timer);
  });
</script>

<div bind:this={root}>
  <Panel>
    <Stage scene={frame.scene} lead={frame.lead} />
    {#snippet controls()}
      <Counter bends={now.bends} of={step === last ? say`the fewest possible` : say`on the worst path`} />
      <span class="spacer"></span>
      <button type="button" class="play" onclick={() => (playing = !playing)}>{playing ? 'Pause' : 'Play'}</button>
    {/snippet}
  </Panel>
</div>
