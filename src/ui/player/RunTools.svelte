<!-- @component What can be asked of a run besides its next step. -->
<script lang="ts">
  import type { RunView } from '#core/links/recipe';

  interface Props {
    view: RunView;
    lastStep: number;
    canTidy: boolean;
  }

  let { view = $bindable(), lastStep, canTidy }: Props = $props();

  const isFinished = $derived(view.step >= lastStep);
  const isTidied = $derived(view.tidied && isFinished && canTidy);

  function change(changes: Partial<RunView>): void {
    view = { ...view, event: 0, atReason: false, ...changes };
  }
</script>

<label class="switch">
  <input type="checkbox" role="switch" checked={view.detailed} onchange={() => change({ detailed: !view.detailed })} />
  Every call and check
</label>
<button
  type="button"
  disabled={!canTidy}
  aria-pressed={isTidied}
  onclick={() => change({ step: lastStep, tidied: !isTidied, certified: false })}
>
  Tidy
</button>
