<!-- @component From a graph to its models, step by step, with the graph beside it. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { GraphStory } from '#core/story/graphs/graph-story';
  import { atStep } from '#core/story/stops';
  import Player from '#ui/player/Player.svelte';
  import GraphStage from './GraphStage.svelte';
  import { Pointing } from './pointing.svelte';

  interface Props extends Pick<
    ComponentProps<typeof Player>,
    'label' | 'link' | 'alone' | 'more' | 'tools' | 'aspect'
  > {
    storyline: Pick<GraphStory, 'last' | 'ticks' | 'frameAt'>;
    step?: number;
  }

  let { storyline, step = $bindable(0), aspect = 1.6, ...player }: Props = $props();

  const at = $derived({ storyline, step: Math.min(step, storyline.last) });
  // A new object at each move, so that a pick does not come back with its step.
  const pointing = new Pointing(() => at);
  const frame = $derived(storyline.frameAt(at.step, pointing.ids));
</script>

<Player
  {storyline}
  frame={pointing.ids.length > 0 ? frame : undefined}
  {aspect}
  cell={100}
  subject={storyline}
  bind:stop={() => atStep(step), (stop) => (step = stop.step)}
  {...player}
>
  {#snippet beside()}
    {#if frame.graph}<GraphStage frame={{ graph: frame.graph, graphTitle: frame.graphTitle ?? '' }} {pointing} />{/if}
  {/snippet}
</Player>
