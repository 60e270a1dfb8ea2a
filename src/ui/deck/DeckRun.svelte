<!-- @component A deck's run of Algorithm 1, which stops to ask the class. The deck's link may give it another tree. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { PAPER_RUN } from '#core/examples/paper';
  import { makeRun } from '#core/grid/run';
  import { readDeckLink } from '#core/links/deck';
  import { writeLink } from '#core/links/playground';
  import { DEFAULT_RECIPE, FIRST_VIEW } from '#core/links/recipe';
  import RunPlayer from '#ui/player/RunPlayer.svelte';

  /** `step` is where the paper's run opens. */
  const { step, playground }: { step: number; playground: string } = $props();

  let run = $state.raw(makeRun(PAPER_RUN));
  let recipe = DEFAULT_RECIPE;
  let view = $state.raw({ ...FIRST_VIEW, step: untrack(() => step), predicts: true });
  let refusal = $state('');
  let isLoading = $state(true);

  onMount(async () => {
    try {
      const { tree } = readDeckLink(location.hash);
      if (tree) {
        const own = await (await import('./own-run')).readOwnRun(tree);
        run = own.run;
        recipe = own.recipe;
        view = { ...view, step: 0 };
      }
    } catch (error) {
      refusal = `${(error as Error).message} This is the paper’s tree instead.`;
    }
    isLoading = false;
  });

  const link = async (): Promise<string> =>
    new URL(`${playground}#${await writeLink({ recipe, view })}`, location.href).href;
</script>

{#if refusal}<p class="notice refusal" role="alert">{refusal}</p>{/if}
<RunPlayer {run} bind:view subject={run} {link} {isLoading} />
