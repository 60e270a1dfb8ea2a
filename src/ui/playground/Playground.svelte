<script lang="ts">
  import { onMount } from 'svelte';
  import { NONE } from '#core/tree/tree';
  import { hasLink, showInAddress } from '#ui/common/address';
  import CopyButton from '#ui/common/CopyButton.svelte';
  import { Latest } from '#ui/common/latest';
  import { isTyping } from '#ui/common/typing';
  import ChoicesForm from './ChoicesForm.svelte';
  import { Editor } from './editor.svelte';
  import EditorTools from './EditorTools.svelte';
  import { OwnWork } from './own-work.svelte';
  import SaveTree from './SaveTree.svelte';
  import { Session } from './session.svelte';
  import SourceForm from './SourceForm.svelte';
  import TreePicker from './TreePicker.svelte';
  import Viewer from './Viewer.svelte';

  const session = new Session();
  const work = new OwnWork(session);
  const editor = new Editor(session, () => viewer?.play());
  const addresses = new Latest();

  let top: HTMLElement;
  let viewer = $state<Viewer>();
  let ready = $state(false);
  let edits = $state(false);

  const link = async (): Promise<string> => new URL(`#${await session.hash()}`, location.href).href;

  function onKey(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || isTyping(event.target) || !/^[zy]$/i.test(event.key)) return;
    event.preventDefault();
    void (event.shiftKey || event.key.toLowerCase() === 'y' ? session.redo() : session.undo());
  }

  onMount(async () => {
    await work.start(hasLink() ? location.hash : undefined);
    ready = true;
  });

  $effect(() => {
    if (!ready || session.failure?.place === 'link') return;
    const isLatest = addresses.begin();
    void session.hash().then((hash) => isLatest() && showInAddress(hash, () => work.keepPlace(hash)));
    return () => addresses.cancel();
  });
</script>

<svelte:window
  onhashchange={() => hasLink() && work.open(location.hash, 'link')}
  onstorage={() => work.recent.load()}
  onkeydown={onKey}
/>

<div class="playground" bind:this={top}>
  <div class="titlebar">
    <h1>Playground</h1>
    <fieldset class="row" disabled={!ready}>
      <TreePicker {session} {work} />
      <select
        aria-label="Way"
        disabled={!session.solved.run}
        bind:value={() => session.recipe.way ?? 'paper', (way) => session.chooseWay(way)}
      >
        <option value="paper">Algorithm 1</option>
        <option value="linear">Linear method</option>
        <option value="hand">By hand</option>
      </select>
      <button
        type="button"
        aria-pressed={edits}
        disabled={!editor.tree}
        onclick={() => {
          edits = !edits;
          if (edits) editor.select(NONE);
        }}
      >
        Edit
      </button>
      <button type="button" aria-disabled={session.past.length === 0} onclick={() => session.undo()}>Undo</button>
      <button type="button" aria-disabled={session.future.length === 0} onclick={() => session.redo()}>Redo</button>
    </fieldset>
  </div>
  {#if edits && editor.tree}<EditorTools {session} {editor} editable={editor.tree} />{/if}
  <Viewer bind:this={viewer} {session} {link} editing={edits && editor.tree ? editor : undefined}>
    {#snippet more()}<span class="field"><CopyButton label="Copy link" text={link} /></span>{/snippet}
  </Viewer>
  {#if session.failure?.place === 'tools'}
    <p class="notice refusal" role="alert" {@attach (notice) => notice.scrollIntoView({ block: 'nearest' })}>
      {session.failure.message}
    </p>
  {/if}
  {#if work.recent.warning}<p class="notice" role="status">
      {work.recent.warning} Copy a link or save the tree to keep it.
    </p>{/if}

  <fieldset class="workbench" disabled={!ready}>
    <section aria-labelledby="own-tree">
      <h2 id="own-tree">Your own tree</h2>
      <SourceForm {session} {work} ondrawn={() => session.solved.notes.length === 0 && top.scrollIntoView()} />
    </section>
    <section aria-labelledby="choices">
      <h2 id="choices">Choices</h2>
      <ChoicesForm {session} />
    </section>
    <section aria-labelledby="take-away">
      <h2 id="take-away">Take it away</h2>
      <SaveTree {session} currentScene={() => viewer?.currentScene()} />
    </section>
  </fieldset>
</div>

<style>
  .playground {
    --player-stage: clamp(13rem, 100svh - 21.5rem, 36rem);
  }
  /* On a phone the whole player comes first, so that it fits the first screen. */
  @media (max-width: 36rem) {
    .playground {
      --player-stage: clamp(13rem, 100svh - 24rem, 100vw);
      display: flex;
      flex-direction: column;
      padding-top: 0.4rem;
    }
    .titlebar,
    .workbench {
      order: 1;
    }
  }
  .workbench {
    isolation: isolate;
    display: grid;
    gap: 0 2.2rem;
  }
  .workbench h2 {
    margin-block: 1.5rem 0.6rem;
    font-size: 1.2rem;
  }
  .workbench section {
    min-width: 0;
  }
  @media (min-width: 60rem) {
    .workbench {
      grid-template-columns: 7fr 4.6fr 6fr;
    }
  }
</style>
