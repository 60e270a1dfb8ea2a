<!-- @component Paths beside their intersection graph. Pointing into the graph shows a path, or what two share. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { epgGraph, eptGraph, hasPair, pairsMissing, vptGraph, type Pair } from '#core/paths/graphs';
  import { bendsOfPath } from '#core/paths/grid-path';
  import { graphScene } from '#core/scene/paths/graph-scene';
  import { called, type Layout } from '#core/scene/paths/layout';
  import { meetingOf, type GraphKind } from '#core/scene/paths/meeting';
  import { pathsScene, type PathsLook } from '#core/scene/paths/paths-scene';
  import type { Scene } from '#core/scene/scene';
  import { counted, listOf, say, type Sentence } from '#core/scene/sentence';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import GraphStage from './GraphStage.svelte';

  interface Props {
    layout: Layout;
    kind: GraphKind;
    /** Said while nothing in the graph is pointed at; it is given the graph's edges and the missing ones. */
    sentence: (pairs: readonly Pair[], missing: readonly Pair[]) => Sentence;
    look?: PathsLook;
    /** The order of the graph's vertices round their circle. */
    order?: readonly number[];
    /** Adds to the picture of the paths. */
    dress?: (scene: Scene) => Scene;
    onvertex?: (id: number) => void;
    /** Given the path that is chosen in the graph, if there is one. */
    tools?: Snippet<[number | undefined]>;
  }

  const { layout, kind, sentence, look = {}, order, dress = (scene) => scene, onvertex, tools }: Props = $props();

  // One id for a path and two for an edge. A choice lapses when the paths change, since its ids may then mean others.
  let pointed = $state.raw<{ layout?: Layout; ids: readonly number[] }>({ ids: [] });
  let pinned = $state.raw<typeof pointed>({ ids: [] });
  const chosen = $derived(pinned.layout === layout ? pinned.ids : []);
  const ids = $derived(pointed.layout === layout && pointed.ids.length > 0 ? pointed.ids : chosen);

  const shown = $derived(look.shown ?? layout.paths);
  const family = $derived(layout.host?.family ?? []);
  const pairs = $derived(kind === 'EPG' ? epgGraph(shown) : (kind === 'VPT' ? vptGraph : eptGraph)(family));
  const missing = $derived(kind === 'EPG' ? pairsMissing(vptGraph(family), pairs) : []);
  const meeting = $derived(ids.length === 2 ? meetingOf(layout, kind, [ids[0], ids[1]], shown) : undefined);
  const model = $derived(
    dress(
      pathsScene(layout, {
        ...look,
        lit: ids.length > 0 ? ids : look.lit,
        marks: [...(look.marks ?? []), ...(meeting?.marks ?? [])],
      }),
    ),
  );
  const graph = $derived(
    graphScene(layout.tags, pairs, {
      missing,
      order,
      vertex: (path) => ({ action: `Show path ${layout.tags[path].name}`, ringed: ids.includes(path) }),
      edge: (pair) => ({
        action: `What ${layout.tags[pair[0]].name} and ${layout.tags[pair[1]].name} share`,
        ...(hasPair([pair], [ids[0], ids[1]]) && { tone: 'picked' }),
      }),
    }),
  );

  function aboutPath(path: number): Sentence {
    const others = pairs.filter((pair) => pair.includes(path)).map(([i, j]) => called(layout.tags[i + j - path]));
    const bends = kind === 'EPG' ? ` has ${counted(bendsOfPath(shown[path]), 'bend')}. It` : '';
    const shares = { VPT: 'a vertex', EPT: 'an edge', EPG: 'a grid edge' }[kind];
    return say`${called(layout.tags[path])}${bends} shares ${shares} with ${others.length > 0 ? listOf(others) : 'no other path'}.`;
  }

  function pin(...picked: number[]): void {
    [pinned, pointed] = [{ layout, ids: String(picked) === String(chosen) ? [] : picked }, { ids: [] }];
  }

  function point(at: readonly number[]): void {
    if (String(at) !== String(pointed.ids)) pointed = { layout, ids: at };
  }
</script>

<Panel
  sentence={meeting?.sentence ?? (ids.length === 1 ? aboutPath(ids[0]) : sentence(pairs, missing))}
  controls={tools && controls}
>
  <Stage
    scene={model}
    cell={look.ground === 'grid' || !layout.host ? 76 : 60}
    speed={ids.length > 0 ? Infinity : 1}
    {onvertex}
  />
  <GraphStage scene={graph} title="{kind} graph" speed={2} onvertex={pin} onedge={pin} onpoint={point} />
</Panel>

{#snippet controls()}{@render tools?.(chosen.length === 1 ? chosen[0] : undefined)}{/snippet}
