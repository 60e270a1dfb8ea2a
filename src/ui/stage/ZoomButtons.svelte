<script lang="ts">
  import { STEP_X, STEP_Y } from '#core/grid/drawing';
  import { spanOf } from '#core/picture/overview';
  import type { Camera } from './camera.svelte';

  /** `floats`: over the picture's corner, where the stage has no heading to stand in. */
  const { camera, floats }: { camera: Camera; floats: boolean } = $props();

  const canFollow = $derived(camera.isFollowing && camera.closeUp !== undefined);
  // They stand where the picture leaves room: beside a tall one, and under a wide one.
  const isUpright = $derived.by(() => {
    const { aim, screen } = camera;
    return floats && !!screen && (aim.right - aim.left) * screen.height < (aim.bottom - aim.top) * screen.width;
  });

  function panByKey(event: KeyboardEvent): void {
    const way = ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp'].indexOf(event.key);
    if (way < 0 || !camera.closeUp) return;
    event.preventDefault();
    event.stopPropagation();
    const stride = spanOf(camera.view) / 8;
    camera.pan(STEP_X[way] * stride, STEP_Y[way] * stride);
  }
</script>

<div class={['zoom', { floats, upright: isUpright }]}>
  <button
    type="button"
    aria-label="Zoom in"
    title="Zoom in; then drag, or use the arrow keys, to pan"
    onclick={() => camera.zoom(1.6)}
    onkeydown={panByKey}
  >
    +
  </button>
  <button type="button" aria-label="Zoom out" onclick={() => camera.zoom(1 / 1.6)} onkeydown={panByKey}>−</button>
  {#if canFollow}<button type="button" onclick={() => (camera.closeUp = undefined)}>Follow</button>{/if}
  <button type="button" onclick={() => camera.fit()}>Fit</button>
</div>

<style>
  .zoom {
    display: flex;
    gap: 0.2rem;
    margin-left: auto;
  }
  .floats {
    position: absolute;
    right: 0.4rem;
    bottom: 0.4rem;
  }
  .upright {
    flex-direction: column;
  }
  button {
    padding: 0 0.4rem;
  }
  :not(.floats) > button {
    border-color: transparent;
  }
  @media print {
    .zoom {
      display: none;
    }
  }
</style>
