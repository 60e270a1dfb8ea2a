<!-- @component The linear method on the paper's tree, a random tree or the reader's own. -->
<script lang="ts">
  import { M1, PAPER_TREE } from '#core/examples/paper';
  import { listedModel } from '#core/bends/model';
  import { packModel } from '#core/grid/pack';
  import { linearStoryline } from '#core/scene/linear-method';
  import { withCommas } from '#core/tree/limits';
  import { randomTree, seededRandom } from '#core/tree/random';
  import { Refusal } from '#core/tree/refusal';
  import type { Tree } from '#core/tree/tree';
  import Player from '#ui/player/Player.svelte';

  const RANDOM_SIZE = 14;
  const MOST_VERTICES = 60;
  const EXAMPLE = 'a b\nb c\nb d';
  const random = seededRandom(1);
  const id = $props.id();

  let storyline = $state.raw(linearStoryline(PAPER_TREE, M1));
  let step = $state(0);
  let text = $state('');
  let refusal = $state('');
  let notes = $state.raw<readonly string[]>([]);
  // Reading takes a moment, and whatever was asked for last must win.
  let requests = 0;

  function show(tree: Tree, drawing = packModel(tree, listedModel(tree))): void {
    requests++;
    [storyline, step, refusal, notes] = [linearStoryline(tree, drawing), 0, '', []];
  }

  async function showTyped(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const request = ++requests;
    try {
      const { readTree } = await import('#core/formats/read');
      const reading = await readTree(text);
      if (request !== requests) return;
      const size = reading.tree.labels.length;
      if (size > MOST_VERTICES) {
        throw new Refusal(
          'limit',
          `This tree has ${withCommas(size)} vertices, and the limit for this figure is ${MOST_VERTICES}. The playground takes larger ones.`,
        );
      }
      show(reading.tree);
      notes = reading.notes;
    } catch (error) {
      if (request !== requests) return;
      notes = [];
      refusal = error instanceof Refusal ? error.message : 'The tree could not be read. Reload the page and try again.';
    }
  }
</script>

<Player {storyline} bind:step label="The linear method" jump="Skip this pass" cell={64}>
  {#snippet tools()}
    <button type="button" onclick={() => show(PAPER_TREE, M1)}>The paper’s tree</button>
    <button type="button" onclick={() => show(randomTree(RANDOM_SIZE, random))}>Random tree</button>
    <form class="off-stage" onsubmit={showTyped}>
      <label for={id}>Your own tree, one edge a line, up to {MOST_VERTICES} vertices</label>
      <textarea {id} rows="3" placeholder={EXAMPLE} spellcheck="false" autocapitalize="off" bind:value={text}
      ></textarea>
      <button type="submit">Use my tree</button>
      {#if refusal}<p class="notice refusal" role="alert">{refusal}</p>{/if}
      <div role="status">
        {#each notes as note, i (i)}<p class="notice">{note}</p>{/each}
      </div>
    </form>
  {/snippet}
</Player>

<style>
  /* The presenter hides the form by a rule that must outweigh this one. */
  :where(form) {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2rem 0.5rem;
    align-items: start;
    width: 100%;
  }
  label,
  p,
  div {
    width: 100%;
  }
  textarea {
    flex: 1 1 8rem;
    resize: vertical;
  }
</style>
