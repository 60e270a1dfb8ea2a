<!-- @component Pick a vertex and see the lower bound L(v) that its branches give. -->
<script lang="ts">
  import { certify, leastBranches, leastValues, lowerBoundAt } from '#core/bends/linear';
  import { explainLowerBound } from '#core/scene/certificate';
  import { valueMarks } from '#core/scene/marks';
  import { say, stress } from '#core/scene/sentence';
  import { treeScene } from '#core/scene/tree-scene';
  import { vertexNamed } from '#core/tree/tree';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { TWO_HUBS as tree, TWO_HUBS_DRAWING as drawing } from './two-hubs';

  const least = leastValues(tree);
  const { bends } = certify(tree, least);
  let picked = $state(vertexNamed(tree, 'b'));

  const branches = $derived(leastBranches(tree, least, picked));
  const isWitness = $derived(lowerBoundAt(tree, least, picked) === bends);
  const scene = $derived(
    treeScene(tree, drawing, {
      summary: `The least values at ${tree.labels[picked]} are shown.`,
      marks: valueMarks(picked, branches, 'witness'),
      vertex: (v) => ({
        action: `Pick ${tree.labels[v]}`,
        ...(v === picked && { tone: isWitness ? 'witness' : 'picked', ringed: true }),
      }),
    }),
  );
  const verdict = $derived(
    isWitness ? stress('witness', 'That matches the drawing: a witness.') : `Pick a vertex that proves ${bends}.`,
  );
</script>

<Panel sentence={say`${explainLowerBound(tree, picked, branches)} ${verdict}`}>
  <Stage {scene} cell={66} onvertex={(v) => (picked = v)} />
</Panel>
