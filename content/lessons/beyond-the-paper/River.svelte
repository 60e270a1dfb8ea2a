<!-- @component The paper's tree as a river, flowing to whichever leaf the reader picks. -->
<script lang="ts">
  import { leastAhead, leastValues } from '#core/bends/linear';
  import { M2, PAPER_TREE as tree } from '#core/examples/paper';
  import { counted, namesIn, say, stress } from '#core/scene/sentence';
  import { strahlerScene } from '#core/scene/strahler';
  import { isLeaf, vertexNamed } from '#core/tree/tree';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const least = leastValues(tree);
  let mouth = $state(vertexNamed(tree, 'k'));
  let shows = $state<'order' | 'value'>('order');

  const river = $derived(strahlerScene(tree, M2, mouth, shows));
  const vertices = $derived(
    river.vertices.map((v) => (isLeaf(tree, v.id) ? { ...v, action: `Let the river end at ${v.label}` } : v)),
  );
  const value = $derived(leastAhead(tree, least, mouth, tree.neighbours[mouth][0]));
</script>

<Panel
  sentence={say`The river reaches ${stress('picked', namesIn(tree)(mouth))} with ${stress('focus', `order ${value + 1}`)}. Going upstream from there, the best drawing has ${stress('focus', counted(value, 'bend'))} ahead. Pick another leaf as the mouth.`}
>
  <Stage scene={{ ...river, vertices }} cell={68} onvertex={(v) => (mouth = v)} />
  {#snippet controls()}
    <Choice
      label="Numbers"
      options={[
        ['order', 'Stream orders'],
        ['value', 'Least values'],
      ]}
      bind:value={shows}
    />
  {/snippet}
</Panel>
