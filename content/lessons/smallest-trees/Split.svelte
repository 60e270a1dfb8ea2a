<!-- @component Four forced bends are shared between the two sides of an edge; the even split is cheapest. -->
<script lang="ts">
  import { smallestSize } from '#core/bends/bounds';
  import { valueMarks } from '#core/scene/marks';
  import { say, stress } from '#core/scene/sentence';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { dotScene } from './growth';
  import { cutHalves, ROOTS, type HostDrawing } from './halves';

  const { host }: { host: HostDrawing } = $props();

  const K = 4;
  const [z, other] = ROOTS;
  let s = $state(K - 1);

  const { halves, present, drawing } = $derived(cutHalves(host, [K - s, s]));
  const scene = $derived(
    dotScene(drawing, present, {
      summary: `An edge joins full binary trees of heights ${s} and ${K - s}.`,
      marks: [
        { kind: 'highlight', path: ROOTS, tone: 'witness' },
        ...valueMarks(z, [{ neighbour: other, value: s }], 'witness'),
        ...valueMarks(other, [{ neighbour: z, value: K - s }], 'witness'),
      ],
      vertex: (v) => ({ ringed: ROOTS.includes(v) }),
    }),
  );
  const verdict = $derived(
    present.length === smallestSize(K) ? stress('fresh', 'The even split is cheapest.') : 'Another split is cheaper.',
  );
</script>

<Panel
  sentence={say`Forcing ${stress('witness', `${s} + ${K - s}`)} bends takes ${halves[1].length} + ${halves[0].length} = ${present.length} vertices. ${verdict}`}
>
  <Stage {scene} cell={62} />
  {#snippet controls()}
    <Choice label="Split" options={[K, K - 1, K - 2].map((n) => [n, `${n} + ${K - n}`] as const)} bind:value={s} />
  {/snippet}
</Panel>
