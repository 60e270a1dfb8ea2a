<!-- @component A player with several versions of one story to choose from. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { atStep, stopsOf, type Storyline } from '#core/entries/stories';
  import Choice from '#ui/common/Choice.svelte';
  import { useFigure } from '#ui/common/figure.svelte.ts';
  import Player from '#ui/player/Player.svelte';

  interface Props {
    label: string;
    /** `opening` is the step shown when the version is chosen. */
    versions: readonly { title: string; storyline: Storyline; opening: number }[];
    /** Width over height, for a picture that would be too tall for a phone. */
    aspect?: number;
  }

  const { label, versions, aspect }: Props = $props();

  let chosen = $state(0);
  let stop = $state.raw(untrack(() => atStep(versions[0].opening)));

  function choose(version: number): void {
    chosen = version;
    stop = atStep(versions[version].opening);
  }

  /** A clicker goes through the first version, and then through each of the others from where it opens. */
  const clicks = $derived(
    versions.flatMap(({ storyline, opening }, version) => {
      const stops = stopsOf(storyline);
      const all = Array.from({ length: stops.length }, (_, index) => ({ version, stop: stops.at(index) }));
      return version === 0 ? all : all.slice(stops.indexOf(atStep(opening)));
    }),
  );

  function positionOf(version: number, { step, kind }: typeof stop): number {
    const found = clicks.findIndex(
      (click) => click.version === version && click.stop.step === step && click.stop.kind === kind,
    );
    return found >= 0 ? found : clicks.findIndex((click) => click.version === version);
  }

  useFigure().offerSteps(() => ({
    length: clicks.length,
    position: positionOf(chosen, stop),
    opening: positionOf(0, atStep(versions[0].opening)),
    seek(position) {
      chosen = clicks[position].version;
      stop = clicks[position].stop;
    },
  }));
</script>

<Player storyline={versions[chosen].storyline} bind:stop {label} {aspect} cell={62}>
  {#snippet tools()}
    <Choice label="Version" options={versions.map(({ title }, i) => [i, title])} bind:value={() => chosen, choose} />
  {/snippet}
</Player>
