<!-- @component The whole tree in a corner of the stage, with the part that is in view. -->
<script lang="ts">
  import type { Box } from '#core/grid/drawing';
  import type { Scene } from '#core/scene/scene';

  const { scene, view }: { scene: Scene; view: Box } = $props();

  const { left, top, right, bottom } = $derived(scene.frame);
  const lines = $derived.by(() => {
    const at = new Map(scene.vertices.map(({ id, x, y }) => [id, `${x} ${y}`]));
    return scene.edges.map(({ from, to }) => `M${at.get(from)}L${at.get(to)}`).join('');
  });
</script>

<div class="overview" aria-hidden="true">
  <svg viewBox="{left} {top} {right - left} {bottom - top}">
    <rect x={view.left} y={view.top} width={view.right - view.left} height={view.bottom - view.top} />
    <path d={lines} />
  </svg>
</div>

<style>
  .overview {
    position: absolute;
    right: 6px;
    bottom: 6px;
    width: calc(1.5 * var(--overview));
    height: var(--overview);
    border: 1px solid var(--rule);
    border-radius: 0.4rem;
    background: var(--sheet);
    pointer-events: none;
    contain: strict;
    will-change: transform;
  }
  svg {
    width: 100%;
    height: 100%;
    vertical-align: top;
  }
  rect,
  path {
    vector-effect: non-scaling-stroke;
  }
  rect {
    fill: var(--focus-wash);
    stroke: var(--focus);
  }
  path {
    fill: none;
    stroke: var(--ink);
    stroke-width: 0.7;
  }
  @media print {
    .overview {
      display: none;
    }
  }
</style>
