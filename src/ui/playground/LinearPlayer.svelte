<!-- @component The linear method on the session's tree. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { CountedFrame } from '#core/scene/linear-method';
  import { say } from '#core/scene/sentence';
  import type { Frame, Storyline } from '#core/scene/storyline';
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

  const { step, atReason } = $derived(session.view);
  const frame = $derived(
    (atReason && storyline.reasonFor?.(step + 1)) || storyline.frameAt(Math.min(step, storyline.last)),
  );

  export function currentFrame(): Frame {
    return frame;
  }
</script>

<Player
  {storyline}
  {frame}
  bind:step={() => step, (wanted) => (session.view = { ...session.view, step: wanted })}
  bind:atReason={() => atReason, (wanted) => (session.view = { ...session.view, atReason: wanted })}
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
