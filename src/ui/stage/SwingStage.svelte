<!-- @component A stage on which branches are dragged round their vertices. A tap or Enter offers the sides as buttons. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Heading } from '#core/grid/drawing';
  import type { Swing } from '#core/grid/rearrange';
  import { slotOfGhost } from '#core/scene/free-slots';
  import { gripOn, withBranchTurned, withSides, type Grip } from '#core/scene/grip';
  import { DRAG_THRESHOLD, gridPointAt } from './pan-zoom';
  import Stage from './Stage.svelte';

  interface Props extends ComponentProps<typeof Stage> {
    /** The side that a drag has snapped to, or undefined when it ends. The scene should show that swing, unkept. */
    onpreview: (swing: Swing | undefined) => void;
    onswing: (swing: Swing) => void;
  }

  const { scene, onpreview, onswing, onvertex, ...stage }: Props = $props();

  const QUARTER = Math.PI / 2;
  // Within this angle of a grid line, a dragged branch lies on it.
  const SNAP = 0.22;
  let picked = $state<number>();
  let drag = $state.raw<{ id: number; angle: number }>();
  /** The branch has been let go, and has only a little way to its grid line. */
  let isDropping = $state(false);
  let wasDragged = false;

  const grip = $derived(gripOn(scene, drag?.id ?? picked ?? NaN));
  const shown = $derived.by(() => {
    if (!grip) return scene;
    return drag ? withBranchTurned(scene, grip, drag.angle) : withSides(scene, grip);
  });
  const releasedSpeed = $derived(isDropping ? 5 : 1.5);

  const swingOf = ({ pivot, handle }: Grip, heading: Heading): Swing => ({
    pivot: pivot.id,
    branch: handle.id,
    heading,
  });

  function pick(id: number): void {
    if (wasDragged) return;
    isDropping = false;
    if (grip && id < 0) onswing(swingOf(grip, slotOfGhost(id).heading));
    else if (!gripOn(scene, id)) onvertex?.(id);
    picked = id >= 0 && id !== picked ? id : undefined;
  }

  function grab(id: number, down: PointerEvent, svg: SVGSVGElement): void {
    const held = gripOn(scene, id);
    if (!held || down.button !== 0) return;
    const listening = new AbortController();
    let { heading } = held;
    const move = (event: PointerEvent): void => {
      if (!drag && Math.hypot(event.x - down.x, event.y - down.y) < DRAG_THRESHOLD) return;
      const { x, y } = gridPointAt(svg, event);
      const bearing = Math.atan2(y - held.pivot.y, x - held.pivot.x);
      const angleTo = (side: Heading): number =>
        Math.atan2(Math.sin(bearing - side * QUARTER), Math.cos(bearing - side * QUARTER));
      const [nearest] = held.headings.toSorted((a, b) => Math.abs(angleTo(a)) - Math.abs(angleTo(b)));
      if (nearest !== heading) onpreview(swingOf(held, nearest));
      heading = nearest;
      drag = { id, angle: Math.abs(angleTo(heading)) < SNAP ? 0 : angleTo(heading) };
      picked = undefined;
    };
    const end = ({ type }: PointerEvent): void => {
      listening.abort();
      if (!drag) return;
      drag = undefined;
      isDropping = true;
      wasDragged = true;
      // The click that follows a drag is no pick.
      setTimeout(() => (wasDragged = false));
      onpreview(undefined);
      if (type === 'pointerup' && heading !== held.heading) onswing(swingOf(held, heading));
    };
    const options = { signal: listening.signal };
    addEventListener('pointermove', move, options);
    addEventListener('pointerup', end, options);
    addEventListener('pointercancel', end, options);
  }
</script>

<Stage
  {...stage}
  scene={shown}
  speed={drag ? Infinity : releasedSpeed}
  locked={drag !== undefined}
  onarrive={() => (isDropping = false)}
  onvertex={pick}
  ongrab={grab}
/>
