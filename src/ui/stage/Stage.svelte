<!-- @component The one place where a scene reaches the screen. Give it another scene and it moves there. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { areaOf, joinBoxes, STEP_X, STEP_Y, type Box } from '#core/grid/drawing';
  import { isFar, spanOf } from '#core/scene/overview';
  import { PAGE_PEN } from '#core/scene/pen';
  import type { Scene } from '#core/scene/scene';
  import { gridPath, layersMarkup, viewBoxOf } from '#core/scene/svg';
  import { Animator, prepareMotion } from './animator';
  import './shapes.css';
  import { Painter } from './painter';
  import { listenForPanZoom, panned, zoomed } from './pan-zoom';
  import { listenForPicks } from './picking';

  interface Props {
    scene: Scene;
    /** Written above the picture, for stages that stand side by side. */
    title?: string;
    /** Held for a moment on the way to the scene. */
    lead?: Scene;
    /** Infinity cuts straight to the scene. */
    speed?: number;
    /** Keeps the camera where it is for as long as the scenes fit in it. */
    steady?: boolean;
    /** Width over height. The first scene decides by default, and it never changes, so the page never jumps. */
    aspect?: number;
    /** The most pixels that a grid step of the first scene may take. */
    cell?: number;
    zoomable?: boolean;
    /** When this changes, the scene is of something else altogether: cut to it, and zoom back out. */
    subject?: unknown;
    onvertex?: (id: number) => void;
    onedge?: (from: number, to: number) => void;
    /** The reader points at or focuses a vertex (one id), an edge (two) or nothing (none). */
    onpoint?: (ids: readonly number[]) => void;
  }

  const {
    scene,
    title,
    lead,
    speed = 1,
    steady = false,
    aspect,
    cell = 80,
    zoomable = false,
    subject,
    onvertex,
    onedge,
    onpoint,
  }: Props = $props();

  const first = untrack(() => scene);
  const [width, height] = [first.frame.right - first.frame.left, first.frame.bottom - first.frame.top];
  let svg: SVGSVGElement;
  let layers: SVGGElement;
  let animator: Animator | undefined;
  let aim = first.frame;
  let lastSubject = untrack(() => subject);
  let camera = $state.raw(first.frame);
  let closeUp = $state.raw<Box>();
  let moving = $state(false);

  const view = $derived(closeUp ?? camera);
  const span = $derived(spanOf(view));
  const far = $derived(isFar(view));
  const hasTargets = $derived(scene.vertices.some(({ action }) => action) || scene.edges.some(({ action }) => action));
  const zoom = (factor: number, about?: { x: number; y: number }): unknown =>
    (closeUp = zoomed(view, camera, factor, about));

  function panByKey(event: KeyboardEvent): void {
    const way = ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp'].indexOf(event.key);
    if (way < 0 || !closeUp) return;
    event.preventDefault();
    event.stopPropagation();
    closeUp = panned(closeUp, (STEP_X[way] * span) / 8, (STEP_Y[way] * span) / 8);
  }

  onMount(() => {
    const painter = new Painter(layers, first);
    animator = new Animator(
      painter,
      { scene: first, camera, speed },
      { setCamera: (box) => (camera = box), setMoving: (now) => (moving = now), isFar: (box) => isFar(closeUp ?? box) },
    );
    if (zoomable) listenForPanZoom(svg, { zoom, pan: (dx, dy) => (closeUp &&= panned(closeUp, dx, dy)) });
    const pick = ([from, to]: readonly number[]): void => (to === undefined ? onvertex?.(from) : onedge?.(from, to));
    listenForPicks(svg, painter, pick, (ids) => onpoint?.(ids));
    const widget = svg.closest('.panel') ?? svg;
    // A finger on a figure may only be scrolling past it.
    for (const type of ['pointerdown', 'focusin'])
      widget.addEventListener(type, (event) => (event as PointerEvent).pointerType !== 'touch' && prepareMotion());
    return () => animator?.stop();
  });

  $effect(() => {
    void far;
    untrack(() => animator?.redrawForZoom());
  });

  $effect(() => {
    const { frame } = scene;
    untrack(() => {
      const isNew = subject !== lastSubject;
      if (isNew) [lastSubject, closeUp] = [subject, undefined];
      const stillFits = areaOf(joinBoxes([aim, frame])) <= areaOf(aim) + 1e-6 && areaOf(aim) < 2.2 * areaOf(frame);
      if (isNew || !steady || !stillFits) aim = frame;
      void animator?.show({ scene, lead, camera: aim, speed: isNew ? Infinity : speed });
    });
  });
</script>

<div
  class="stage"
  data-moving={moving || undefined}
  style:--aspect={aspect ?? width / height}
  style:--tallest="{Math.round(height * cell)}px"
>
  {#if title}<p class="stage-title">{title}</p>{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <svg
    bind:this={svg}
    viewBox={viewBoxOf(view)}
    role={hasTargets ? 'group' : 'img'}
    aria-label={scene.description + (hasTargets ? ' Press Enter, then use the arrow keys and Enter to choose.' : '')}
    tabindex={hasTargets ? 0 : undefined}
    class={{ close: closeUp, distant: span > 22, far }}
  >
    <path class="grid" d={scene.plain ? '' : gridPath(view, span)} />
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- the scene's own markup, with every label escaped -->
    <g bind:this={layers}>{@html [...layersMarkup(first, PAGE_PEN)].join('')}</g>
  </svg>
  {#if zoomable && (closeUp || span > 13)}
    <div class="zoom">
      <button
        type="button"
        aria-label="Zoom in"
        title="Zoom in; then drag, or use the arrow keys, to pan"
        onclick={() => zoom(1.6)}
        onkeydown={panByKey}
      >
        +
      </button>
      <button type="button" aria-label="Zoom out" onclick={() => zoom(1 / 1.6)} onkeydown={panByKey}>−</button>
      <button type="button" onclick={() => (closeUp = undefined)}>Fit</button>
    </div>
  {/if}
</div>

<style>
  /* Whatever holds a stage may limit it with --stage-least, --stage-most and --stage-height. */
  .stage {
    position: relative;
    display: flex;
    flex-direction: column;
  }
  :global(.stage) + .stage {
    box-shadow: -1px -1px var(--rule);
  }
  svg {
    flex: 1 0 auto;
    width: 100%;
    height: var(--stage-height, auto);
    min-height: var(--stage-least, auto);
    max-height: var(--stage-most, min(var(--tallest), max(14rem, 100vh - var(--beside-stage, 19rem))));
    aspect-ratio: var(--aspect);
    outline-offset: -3px;
    touch-action: pan-x pan-y pinch-zoom;
    user-select: none;
    contain: strict;
  }
  svg:has(+ .zoom) {
    touch-action: pan-y;
  }
  svg.close {
    cursor: grab;
    touch-action: none;
  }
  .stage-title {
    margin: 0;
    padding: 0.4rem 1rem 0.2rem;
    color: var(--faint);
    font: 700 0.9rem / 1.3 var(--sans);
  }
  .grid {
    fill: none;
    stroke: var(--grid);
    vector-effect: non-scaling-stroke;
  }
  .zoom {
    position: absolute;
    right: 0.4rem;
    bottom: 0.4rem;
    display: flex;
    gap: 0.25rem;
  }
  .zoom button {
    min-width: 2rem;
    min-height: 2rem;
    padding: 0 0.4rem;
  }
  :global(.on-screen) svg {
    flex: 1 1 0;
    min-height: 8rem;
    max-height: none;
    aspect-ratio: auto;
  }
  @media print {
    svg {
      min-height: 0;
      max-height: var(--printed-stage, min(0.7 * var(--tallest), 70mm));
    }
    .zoom {
      display: none;
    }
  }
</style>
