<!-- @component What can be asked of a run besides its next step. -->
<script lang="ts">
  import type { Replay } from './replay.svelte';

  const { replay, certifies }: { replay: Replay; certifies: boolean } = $props();

  const { view, lastStep, wantsTidy } = $derived(replay);
  const isCertified = $derived(view.certified && replay.isFinished);
</script>

<label class="switch">
  <input
    type="checkbox"
    role="switch"
    checked={view.detailed}
    onchange={() => replay.change({ step: replay.moment.step, detailed: !view.detailed, atReason: false, event: 0 })}
  /> Every call and check
</label>
{#if certifies}
  <button
    type="button"
    aria-pressed={isCertified}
    onclick={() => replay.change({ step: lastStep, event: 0, picked: [], certified: !isCertified })}
  >
    Certificate
  </button>
{/if}
<button
  type="button"
  disabled={!replay.canTidy}
  aria-pressed={wantsTidy}
  onclick={() => replay.change({ step: lastStep, event: 0, tidied: !wantsTidy })}
>
  Tidy
</button>
