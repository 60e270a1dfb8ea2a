<!-- @component For a figure that works on any tree: offers a random one, and the reader's own. -->
<script lang="ts" module>
  // Typed once, a tree is offered to every figure of the page.
  let lastTyped = $state('');
</script>

<script lang="ts">
  import type { DrawnTree, TreeWish } from '#core/jobs/figure-trees';
  import { useFigure } from './figure.svelte';
  import TypedInput from './TypedInput.svelte';

  interface Props extends TreeWish {
    /** Given nothing, the figure goes back to its first tree. */
    onchange: (example?: DrawnTree) => void;
  }

  const { onchange, ...wish }: Props = $props();

  const figure = useFigure();
  let isTyping = $state(false);
  let seed = 0;
  let anotherButton: HTMLElement;

  function show(example?: DrawnTree): void {
    figure.hasOtherTree = example !== undefined;
    onchange(example);
  }

  function showFirst(): void {
    // The button that was pressed is about to go.
    anotherButton.focus();
    show();
  }

  async function showAnother(): Promise<void> {
    show((await import('#core/jobs/figure-trees')).anotherTree(wish, ++seed));
  }

  async function read([text]: readonly string[]): Promise<DrawnTree & { notes: readonly string[] }> {
    lastTyped = text;
    return (await import('#core/jobs/figure-trees')).readersTree(wish, text);
  }
</script>

<button type="button" bind:this={anotherButton} onclick={showAnother}>Another tree</button>
<button type="button" class="off-stage" aria-expanded={isTyping} onclick={() => (isTyping = !isTyping)}>My tree</button>
{#if figure.hasOtherTree}<button type="button" onclick={showFirst}>First tree</button>{/if}
{#if isTyping}
  <TypedInput
    boxes={[{ label: 'Your own tree, one edge a line', rows: 3, placeholder: 'a b\nb c\nb d', text: lastTyped }]}
    action="Use my tree"
    {read}
    onread={show}
  />
{/if}
