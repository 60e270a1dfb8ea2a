<!-- @component What the playground's tree can be saved as. -->
<script lang="ts">
  import type { Scene } from '#core/scene/scene';
  import { storylineOfRun } from '#core/story/run/position';
  import SaveForm from './SaveForm.svelte';
  import type { Saveable } from './saving';
  import type { Session } from './session.svelte';

  const { session, currentScene }: { session: Session; currentScene: () => Scene | undefined } = $props();

  const { run, tree, start, linings, finished } = $derived(session.solved);

  function shown(): Omit<Saveable, 'noun'> {
    const { helper: runner, linear, view } = session;
    const common = {
      title: linear ? 'The linear method' : 'Algorithm 1',
      labels: tree.labels,
      scene: currentScene(),
      runner,
    };
    if (finished) return { ...common, inWorker: { svg: (look) => runner.run('picture', { finished, look }) } };
    const inWorker: Saveable['inWorker'] = run && { storyboard: (look) => runner.run('storyboard', { run, look }) };
    return { ...common, step: view.step, storyline: linear ?? (run && storylineOfRun(run, false)), inWorker };
  }
</script>

<SaveForm
  source={tree}
  noun="tree"
  {shown}
  offers={{ still: !!run, steps: !!run && (!start || !!linings), storyboard: !!run && !start }}
  attempt={(work) => session.attempt('tools', work)}
/>
