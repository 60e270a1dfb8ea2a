<!-- @component The card that every figure sits on: picture, then one sentence, then controls. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import type { Sentence } from '#core/scene/sentence';
  import { registerFigure, useFigure } from './figure.svelte';
  import Pictures from './Pictures.svelte';
  import Say from './Say.svelte';

  interface Props {
    /** The picture: one stage, or several side by side. */
    children: Snippet;
    /** Read out whenever it changes. */
    sentence?: Sentence;
    /** The sentence only fills the time until the picture arrives, so it is not read out. */
    isInterim?: boolean;
    /** Puts the sentence first, for a question. */
    asks?: boolean;
    /** Beside the picture on a wide screen, and one line below the sentence on a narrow one. */
    aside?: Snippet;
    controls?: Snippet;
    footer?: Snippet;
  }

  const { children, sentence, isInterim = false, asks = false, aside, controls, footer }: Props = $props();

  const figure = useFigure();
  // Until the script runs, a control would do nothing, so it is disabled.
  let ready = $state(false);
  onMount(() => (ready = true));
</script>

<div class={['panel', { 'has-aside': aside, asks }]} {@attach (panel) => untrack(() => registerFigure(panel, figure))}>
  <Pictures leads={asks}>{@render children()}</Pictures>
  {#if sentence}<p class="sentence" aria-live="polite" aria-atomic="true">
      <span aria-hidden={isInterim || undefined}><Say {sentence} /></span>
    </p>{/if}
  {#if aside}<div class="aside">{@render aside()}</div>{/if}
  {#if controls}<fieldset class="controls" disabled={!ready}>{@render controls()}</fieldset>{/if}
  {#if footer}<fieldset class="controls footer" disabled={!ready}>{@render footer()}</fieldset>{/if}
</div>

<style>
  .panel {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    overflow: hidden;
    border: 1px solid var(--panel-border, var(--rule));
    border-radius: 0.6rem;
    background: var(--sheet);
  }
  /* Each of these is painted once and reused while the picture moves. */
  .aside,
  .sentence,
  .controls {
    isolation: isolate;
  }
  .sentence {
    --lines: var(--sentence-lines, 2);
    display: flex;
    align-items: center;
    /* Room for the longest sentence, so that the controls stay under the reader's finger. */
    min-height: calc(var(--lines) * 1.4em + 1.1rem);
    margin: 0;
    padding: 0.5rem 1rem;
    border-top: 1px solid var(--rule);
    font-size: 1.08rem;
    line-height: 1.4;
    overflow-wrap: anywhere;
  }
  .asks .sentence {
    order: -1;
    min-height: 0;
    padding-block: 0.8rem;
    border-top: 0;
    border-bottom: 1px solid var(--rule);
  }
  .controls + .controls {
    padding-top: 0;
  }
  .aside {
    --rest-of-aside: none;
    padding-inline: 0.5rem;
    font-size: 0.98rem;
    line-height: 1.5;
    overflow-wrap: anywhere;
  }
  @media (min-width: 56rem) {
    .has-aside {
      grid-template-columns: minmax(0, 1fr) 18rem;
    }
    .has-aside > :is(.sentence, .controls) {
      --lines: 2;
      grid-column: 1 / -1;
    }
    .aside {
      --rest-of-aside: initial;
      grid-area: 1 / 2;
      padding: 0 1rem;
      overflow: hidden;
      border-left: 1px solid var(--rule);
    }
  }
  @media (max-width: 36rem) {
    .sentence {
      --lines: calc(var(--sentence-lines, 2) + 2);
      align-items: start;
      font-size: 1rem;
    }
    .sentence,
    .controls {
      padding-inline: 0.6rem;
    }
    .controls {
      row-gap: 0.2rem;
      padding-top: 0.1rem;
    }
    .panel {
      --inset: 0.6rem;
    }
  }
  @media print {
    .sentence {
      min-height: 0;
    }
    .controls {
      padding-block: 0.2rem;
    }
  }

  :global(.on-screen) .panel {
    --embed-height: 0;
    flex: 1;
    grid-template: minmax(min-content, 1fr) / minmax(0, 1fr) auto;
    border: 0;
    border-radius: 0;
    &.asks {
      grid-template-rows: auto minmax(min-content, 1fr);
    }
    > :is(.sentence, .controls) {
      grid-column: 1 / -1;
      gap: 0.2rem 0.3rem;
      padding: 0.25rem 0.6rem;
    }
    > .sentence {
      --lines: 3;
      font-size: 1.05rem;
      line-height: 1.3;
      @media (min-aspect-ratio: 8/5) {
        --lines: 2;
        font-size: 1.25rem;
      }
    }
    &:not(.asks) > .sentence {
      min-height: calc(var(--lines) * 1.3em + 0.6rem);
    }
    > .aside {
      grid-area: 1 / 2;
      max-width: 44vw;
      padding: 0 0.9rem 0 0.6rem;
      font-size: 0.875rem;
      line-height: 1.25;
    }
  }
  :global(:root:not(.shows-code) .on-screen) .panel > .aside {
    --rest-of-aside: none;
    grid-area: auto / 1 / auto / -1;
    max-width: none;
    border: 0;
  }
  :global(.bare) .panel {
    grid-template-rows: minmax(11rem, 1fr);
    min-height: var(--embed-height, 100dvh);
  }
</style>
