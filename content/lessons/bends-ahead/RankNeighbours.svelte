<!-- @component The neighbours of the picked vertex in order of value: all four, or the three that lie ahead of p. -->
<script lang="ts">
  import { rankNeighbours, valuesOf } from '#core/bends/ahead';
  import { M2, PAPER_TREE as tree } from '#core/examples/paper';
  import { boxOf, modelOfDrawing, padBox } from '#core/grid/drawing';
  import { withFreeSlots } from '#core/scene/free-slots';
  import { valueMarks } from '#core/scene/marks';
  import { listOf, namesIn, numeral, say, stress } from '#core/scene/sentence';
  import { frameAround, treeScene } from '#core/scene/tree-scene';
  import { vertexNamed, type Vertex } from '#core/tree/tree';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Say from '#ui/common/Say.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const model = modelOfDrawing(tree, M2);
  const values = valuesOf(model);
  const name = namesIn(tree);
  const frame = frameAround(padBox(boxOf(M2), 0.1));

  let v = $state(vertexNamed(tree, 'i'));
  let p = $state<Vertex>();

  const ranked = $derived(rankNeighbours(model, values, v, p));
  const of = $derived(p === undefined ? say`(${name(v)})` : say`(${name(p)},\u00a0${name(v)})`);
  const scene = $derived(
    treeScene(tree, M2, {
      frame,
      marks: [
        ...valueMarks(v, ranked),
        ...(p === undefined ? [] : [{ kind: 'arrow', from: p, to: v, tone: 'picked' } as const]),
      ],
      vertex: (u) => ({
        action: `Stand at ${tree.labels[u]}`,
        ...(u === v && { tone: 'focus', ringed: true }),
        ...(u === p && { tone: 'picked' }),
      }),
      summary: `The values at ${tree.labels[v]} are written round it.`,
    }),
  );
  const sentence = $derived.by(() => {
    const whose =
      p === undefined ? say`The neighbours of` : say`Leaving out ${stress('picked', name(p))}, the neighbours of`;
    const ties = ranked.some(({ value }, i) => value >= 0 && value === ranked[i + 1]?.value);
    return say`${whose} ${stress('focus', name(v))} rank ${listOf(
      ranked.map(({ neighbour }) => name(neighbour)),
      ', ',
    )}. ${ties ? 'Equal values could go in either order.' : 'Pick any vertex.'}`;
  });
</script>

<Panel {sentence}>
  <Stage scene={withFreeSlots(scene, v)} cell={72} onvertex={(picked) => ([v, p] = [picked, undefined])} />
  {#snippet controls()}
    <ol>
      {#each ranked as { neighbour, value }, i (i)}
        <li>
          <span><i>u</i><sup>{i + 1}</sup><Say sentence={say`${of} = ${name(neighbour)}`} /></span>
          <span><i>b</i><sup>{i + 1}</sup><Say sentence={say`${of} = ${stress('focus', numeral(value))}`} /></span>
        </li>
      {/each}
    </ol>
    <span>Coming from</span>
    <Choice
      label="Coming from"
      options={[[undefined, 'nowhere'], ...tree.neighbours[v].map((u) => [u, name(u)] as const)]}
      bind:value={p}
    />
  {/snippet}
</Panel>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(4, minmax(max-content, 1fr));
    width: 100%;
    margin: 0;
    padding: 0;
    font: 1rem / 1.5 var(--serif);
    list-style: none;
  }
  ol li {
    display: grid;
    margin: 0;
  }
  sup {
    font-size: 0.875rem;
    line-height: 0;
  }
  @media (max-width: 36rem) {
    ol {
      grid-template: repeat(4, 1.5rem) / 1fr;
    }
    ol li {
      grid-template-columns: 1fr 1fr;
    }
  }
</style>
