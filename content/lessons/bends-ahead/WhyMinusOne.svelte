<!-- @component The reader tries values for a free direction until the rule is right at a leaf. -->
<script lang="ts">
  import { numeral, say } from '#core/entries/scenes';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Puzzle from '#ui/common/Puzzle.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { atALeaf } from './at-a-leaf';

  let tried = $state.raw<readonly (number | undefined)[]>([]);

  const { scene, sentence, isRight } = $derived(atALeaf(tried.at(-1)));
</script>

<Panel {sentence} --sentence-lines="1">
  <Stage {scene} cell={90} />
  {#snippet controls()}
    <Choice
      label="Value of a free direction"
      options={[-2, -1, 0, 1].map((value) => [value, numeral(value)])}
      bind:value={() => tried.at(-1), (value) => (tried = [...tried, value])}
    />
    <Puzzle
      solved={isRight}
      tries={tried.length}
      isWrong={tried.length > 0 && !isRight}
      patience={2}
      hint={say`Adding 1 to it must give 0.`}
    />
  {/snippet}
</Panel>
