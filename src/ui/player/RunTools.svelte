<!-- @component What can be asked of a run besides its next step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Replay } from './replay.svelte';

  const { replay, certifies, children }: { replay: Replay; certifies: boolean; children: Snippet } = $props();

  const { view, lastStep, wantsTidy } = $derived(replay);
  const isCertified = $derived(view.certified && replay.isFinished);
</script>

<label class="switch off-stage">
  <input
    type="checkbox"
    role="switch"
    checked={view.detailed}
    onchange={() => replay.change({ step: replay.moment.step, detailed: !view.detailed, event: 0 })}
  /> Every call and check
</label>
{@render children()}
<span class="spacer"></span>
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
