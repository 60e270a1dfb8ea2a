<!-- @component The linear method on the paper's tree, a random tree or the reader's own. -->
<script lang="ts">
  import { M1, PAPER_TREE } from '#core/examples/paper';
  import type { Reading } from '#core/formats/read';
  import { packTangled } from '#core/grid/pack';
  import { linearStoryline } from '#core/scene/linear-method';
  import { withCommas } from '#core/tree/limits';
  import { randomTree, seededRandom } from '#core/tree/random';
  import { Refusal } from '#core/tree/refusal';
  import type { Tree } from '#core/tree/tree';
  import TypedInput from '#ui/common/TypedInput.svelte';
  import Player from '#ui/player/Player.svelte';

  const RANDOM_SIZE = 14;
  const MOST_VERTICES = 60;
  const BOX = {
    label: `Your own tree, one edge a line, up to ${MOST_VERTICES} vertices`,
    rows: 3,
    placeholder: 'a b\nb c\nb d',
  };
  const random = seededRandom(1);

  let storyline = $state.raw(linearStoryline(PAPER_TREE, M1));
  let step = $state(0);
  let atReason = $state(false);
  let input = $state<{ forget(): void }>();

  function show(tree: Tree, drawing = packTangled(tree)): void {
    input?.forget();
    [storyline, step, atReason] = [linearStoryline(tree, drawing), 0, false];
  }

  async function read([text]: readonly string[]): Promise<Reading> {
    const reading = await (await import('#core/formats/read')).readTree(text);
    const size = reading.tree.labels.length;
    if (size <= MOST_VERTICES) return reading;
    throw new Refusal(
      'limit',
      `This tree has ${withCommas(size)} vertices, and the limit for this figure is ${MOST_VERTICES}. The playground takes larger ones.`,
    );
  }
</script>

<Player {storyline} bind:step bind:atReason label="The linear method" jump="Skip this pass" cell={64}>
  {#snippet tools()}
    <button type="button" onclick={() => show(PAPER_TREE, M1)}>The paper’s tree</button>
    <button type="button" onclick={() => show(randomTree(RANDOM_SIZE, random))}>Random tree</button>
    <TypedInput bind:this={input} boxes={[BOX]} action="Use my tree" {read} onread={({ tree }) => show(tree)} />
  {/snippet}
</Player>
