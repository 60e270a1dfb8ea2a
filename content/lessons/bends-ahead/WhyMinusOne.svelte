<!-- @component The rule applied at a leaf, with whatever value the reader gives to a free direction. -->
<script lang="ts">
  import { aheadThrough } from '#core/bends/ahead';
  import { drawingFromRows, headingOf, STEP_X, STEP_Y } from '#core/grid/drawing';
  import { withFreeSlots } from '#core/scene/free-slots';
  import type { Mark } from '#core/scene/scene';
  import { numeral, say, stress } from '#core/scene/sentence';
  import { treeScene } from '#core/scene/tree-scene';
  import { treeFromChains } from '#core/tree/tree';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const tree = treeFromChains('p-v');
  const [p, v] = tree.edges[0];
  const drawing = drawingFromRows(tree, ['p . v']);
  const STRAIGHT_ON = headingOf(drawing, p, v);

  let virtual = $state(0);

  const result = $derived(aheadThrough(new Int32Array(4).fill(virtual), 0, headingOf(drawing, v, p)));
  const tone = $derived(result === 0 ? 'fresh' : 'bend');
  const offers = $derived(
    [0, 1, 3].map((heading): Mark => ({
      kind: 'text',
      at: { x: drawing.x[v] + STEP_X[heading], y: 0.95 * STEP_Y[heading] },
      text: numeral(virtual) + (heading === STRAIGHT_ON ? '' : ' + 1'),
      tone: 'focus',
    })),
  );
  const scene = $derived(
    treeScene(tree, drawing, {
      frame: { left: -0.6, top: -1.3, right: 3.5, bottom: 1.3 },
      marks: [...offers, { kind: 'value', vertex: p, toward: v, text: numeral(result), tone, arrow: true }],
      vertex: (u) => (u === p ? { tone: 'picked', ringed: true } : {}),
      summary: `The leaf v has three virtual neighbours, each worth ${numeral(virtual)}. The rule gives ${numeral(result)}.`,
    }),
  );
  const verdict = $derived(
    result === 0
      ? 'Right: a single edge has no bend.'
      : result > 0
        ? 'Too many: a single edge has no bend.'
        : 'Too few: no path has fewer than 0.',
  );
</script>

<Panel
  sentence={say`At a leaf the rule takes the largest of ${virtual}, ${virtual}\u00a0+\u00a01 and ${virtual}\u00a0+\u00a01, which is ${result}. ${stress(tone, verdict)}`}
>
  <Stage scene={withFreeSlots(scene, v)} cell={96} />
  {#snippet controls()}
    <span>A free direction is worth</span>
    <Choice
      label="Value of a free direction"
      options={[1, 0, -1, -2].map((value) => [value, numeral(value)])}
      bind:value={virtual}
    />
  {/snippet}
</Panel>
