<!-- @component The reader adds and removes paths on a host tree, and the graph follows. -->
<script lang="ts">
  import { hostFrom } from '#core/examples/hosts';
  import type { HostPath } from '#core/paths/family';
  import { eptGraph, vptGraph } from '#core/paths/graphs';
  import { doubled } from '#core/paths/host';
  import { hostLayout } from '#core/scene/paths/layout';
  import type { GraphKind } from '#core/scene/paths/meeting';
  import type { Scene, SceneVertex } from '#core/scene/scene';
  import { counted, namesIn, say, stress, type Sentence } from '#core/scene/sentence';
  import { adding } from '#core/scene/tree-scene';
  import { verticesOf, type Vertex } from '#core/tree/tree';
  import { pathBetween } from '#core/tree/walk';
  import Choice from '#ui/common/Choice.svelte';
  import ModelAndGraph from '#ui/paths/ModelAndGraph.svelte';
  import { MOST_DRAWN, tagged, withPath, type Tagged } from './editing';
  import RemovePath from './RemovePath.svelte';

  const host = hostFrom(
    'a-b-c-d-e b-f b-g d-h',
    ['. f . h .', 'a b c d e', '. g . . .'],
    'a-f f-c g-d a-b c-h d-e e-h g h c-d',
  );
  const { tree } = host;

  let paths = $state.raw<readonly Tagged<HostPath>[]>(tagged(host.family.slice(0, 3)));
  let start = $state<Vertex>();
  let kind = $state<GraphKind>('VPT');

  const family = $derived(paths.map(({ path }) => path));
  const layout = $derived(
    hostLayout(
      { ...host, family },
      undefined,
      paths.map(({ tag }) => tag),
    ),
  );
  const isFull = $derived(paths.length === MOST_DRAWN);

  function sentence(): Sentence {
    if (start !== undefined)
      return say`${stress('picked', say`From ${namesIn(tree)(start)} to where?`)} Pick the other end, or the same vertex for a path with no edge.`;
    const [vpt, ept] = [vptGraph(family).length, eptGraph(family).length];
    const next = isFull
      ? 'That is all there is room for: remove one to add another.'
      : 'Pick the two ends of a new path.';
    return say`${counted(paths.length, 'path')}. The VPT graph has ${counted(vpt, 'edge')} and the EPT graph has ${ept}. ${next}`;
  }

  function dress(scene: Scene): Scene {
    const spots = verticesOf(tree).map((v): SceneVertex => ({
      id: v,
      label: tree.labels[v],
      ...doubled(host, v),
      shape: v === start ? 'dot' : 'spot',
      tone: v === start ? 'picked' : 'faint',
      ringed: v === start,
      action: `Pick ${tree.labels[v]}`,
    }));
    return isFull ? scene : adding(scene, { vertices: spots });
  }

  function change(next: readonly Tagged<HostPath>[]): void {
    [paths, start] = [next, undefined];
  }

  function pick(v: Vertex): void {
    if (start === undefined) start = v;
    else change(withPath(paths, pathBetween(tree, start, v)));
  }
</script>

<ModelAndGraph {layout} {kind} {sentence} {dress} onvertex={pick}>
  {#snippet tools(chosen)}
    <Choice
      label="Graph"
      options={[
        ['VPT', 'VPT'],
        ['EPT', 'EPT'],
      ]}
      bind:value={kind}
    />
    <span class="spacer"></span>
    <RemovePath {paths} {chosen} onchange={change} />
    <button type="button" onclick={() => change(tagged(host.family))}>Ten paths</button>
  {/snippet}
</ModelAndGraph>
