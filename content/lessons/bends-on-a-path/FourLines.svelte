<!-- @component Neighbours are added to one vertex until its grid lines run out. -->
<script lang="ts">
  import { STEP_X, STEP_Y, HEADING_NAMES, type Heading } from '#core/grid/drawing';
  import { ghostId, slotOfGhost, withFreeSlots } from '#core/scene/free-slots';
  import type { Scene } from '#core/scene/scene';
  import { counted, italic, say, stress } from '#core/scene/sentence';
  import { adding } from '#core/scene/tree-scene';
  import { letterLabel, MAX_DEGREE } from '#core/tree/tree';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const FIFTH = MAX_DEGREE + 1;
  let taken = $state.raw<readonly Heading[]>([2]);
  let triesFifth = $state(false);

  const scene = $derived.by((): Scene => {
    const star: Scene = {
      vertices: [
        { id: 0, label: 'v', x: 0, y: 0, tone: 'focus' },
        ...taken.map((heading, i) => ({ id: i + 1, label: letterLabel(i), x: STEP_X[heading], y: STEP_Y[heading] })),
      ],
      edges: taken.map((_, i) => ({ from: 0, to: i + 1 })),
      marks: [],
      frame: { left: -2.4, top: -1.5, right: 2.4, bottom: 1.5 },
      description: `A vertex v with ${counted(taken.length, 'neighbour')}: ${taken.map((heading) => HEADING_NAMES[heading]).join(', ')}.`,
    };
    if (!triesFifth)
      return withFreeSlots(star, 0, (heading) => ({
        label: '+',
        tone: 'picked',
        action: `Add a neighbour ${HEADING_NAMES[heading]}`,
      }));
    return adding(star, {
      vertices: [{ id: FIFTH, label: letterLabel(FIFTH - 1), x: 1, y: -1, tone: 'bend' }],
      edges: [{ from: 0, to: FIFTH, tone: 'bend', dashed: true }],
      marks: [{ kind: 'text', at: { x: 1.35, y: -1 }, text: 'no line', tone: 'bend', align: 'start' }],
    });
  });
  const sentence = $derived(
    triesFifth
      ? say`${stress('bend', 'No room.')} A fifth edge would have to leave the grid lines, or lie on top of another edge.`
      : say`${italic('v')} has ${counted(taken.length, 'neighbour')} and ${counted(MAX_DEGREE - taken.length, 'free direction')}.`,
  );

  function add(ghost: number): void {
    taken = [...taken, slotOfGhost(ghost).heading];
  }

  function addAnywhere(): void {
    const free = [0, 1, 2, 3].find((heading) => !taken.includes(heading));
    if (free === undefined) triesFifth = true;
    else add(ghostId(0, free));
  }
</script>

<Panel {sentence}>
  <Stage {scene} onvertex={add} />
  {#snippet controls()}
    <button type="button" class="primary" onclick={addAnywhere}>Add a neighbour</button>
    <button type="button" onclick={() => ([taken, triesFifth] = [[2], false])}>Start again</button>
  {/snippet}
</Panel>
