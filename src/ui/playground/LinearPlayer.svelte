<!-- @component The linear method on the session's tree. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { say } from '#core/scene/sentence';
  import type { CountedFrame } from '#core/story/linear-method';
  import { atStep, frameAtStop, type Stop } from '#core/story/stops';
  import type { Frame, Storyline } from '#core/story/storyline';
  import Counter from '#ui/common/Counter.svelte';
  import Player from '#ui/player/Player.svelte';
  import type { Session } from './session.svelte';

  interface Props {
    session: Session;
    storyline: Storyline<CountedFrame>;
    link: () => Promise<string>;
    more?: Snippet;
  }

  const { session, storyline, link, more }: Props = $props();

  const stop = $derived(atStep(Math.min(session.view.step, storyline.last), session.view.atReason));

  function goTo({ step, kind }: Stop): void {
    session.view = { ...session.view, step, atReason: kind === 'reason' };
  }

  export function currentFrame(): Frame {
    return frameAtStop(storyline, stop);
  }
</script>

<Player
  {storyline}
  bind:stop={() => stop, goTo}
  label="The linear method, step by step"
  jump="Skip this pass"
  subject={session.subject}
  follows
  alone
  {link}
  {more}
>
  {#snippet heading({ bends })}<Counter {bends} of={say`on the worst path`} oneLine />{/snippet}
</Player>
