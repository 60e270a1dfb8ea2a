<!-- @component A scene as bare markup, for pictures that nobody works with. -->
<script lang="ts">
  import { PAGE_PEN } from '#core/picture/pen';
  import { gridPath, layersMarkup, viewBoxOf } from '#core/picture/svg';
  import type { Scene } from '#core/scene/scene';
  import { withoutActions } from '#core/scene/tree-scene';

  /** `decorative`: the words beside it say all that it does. */
  const { scene, decorative = false }: { scene: Scene; decorative?: boolean } = $props();

  const markup = $derived(
    [...layersMarkup(withoutActions(scene), PAGE_PEN)].join('').replaceAll(/ data-vertex="[^"]*"/g, ''),
  );
</script>

<svg
  viewBox={viewBoxOf(scene.frame)}
  {...decorative ? { 'aria-hidden': true } : { role: 'img', 'aria-label': scene.description }}
>
  {#if !scene.plain}<path d={gridPath(scene.frame, 8)} stroke="var(--grid)" vector-effect="non-scaling-stroke" />{/if}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- the scene's own markup, with every label escaped -->
  {@html markup}
</svg>
