<!-- @component The session's tree for the reader to untangle. Every move goes into the link, and can be undone. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { certify } from '#core/bends/linear';
  import type { Drawing } from '#core/grid/drawing';
  import { afterSwing, type Swing } from '#core/grid/rearrange';
  import { say } from '#core/scene/sentence';
  import { byHandFrame } from '#core/story/by-hand';
  import type { Frame } from '#core/story/storyline';
  import Counter from '#ui/common/Counter.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import SwingStage from '#ui/stage/SwingStage.svelte';
  import type { Session } from './session.svelte';

  const { session, drawing, more }: { session: Session; drawing: Drawing; more?: Snippet } = $props();

  let preview = $state.raw<Swing>();
  const { tree } = $derived(session.solved);
  const fewest = $derived(certify(tree).bends);
  const frame = $derived(byHandFrame(tree, preview ? afterSwing(tree, drawing, preview) : drawing, fewest));

  export function currentFrame(): Frame {
    return frame;
  }
</script>

<div class="by-hand">
  <Panel sentence={frame.sentence} controls={more}>
    <SwingStage
      scene={frame.scene}
      subject={session.subject}
      follows
      zoomable
      onpreview={(swing) => (preview = swing)}
      onswing={(swing) => session.redraw(afterSwing(tree, drawing, swing))}
    >
      {#snippet heading()}<Counter bends={frame.bends} of={say`on the worst path`} oneLine />{/snippet}
    </SwingStage>
  </Panel>
</div>

<style>
  .by-hand {
    --stage-height: var(--player-stage);
    --stage-most: none;
  }
</style>
