<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { EXAMPLES } from '#core/examples/named';
  import { counted } from '#core/scene/sentence';
  import { NONE } from '#core/tree/tree';
  import { hasLink, showInAddress } from '#ui/common/address';
  import CopyButton from '#ui/common/CopyButton.svelte';
  import { Latest } from '#ui/common/latest';
  import ChoicesForm from './ChoicesForm.svelte';
  import { Editor } from './editor.svelte';
  import EditorTools from './EditorTools.svelte';
  import { OwnWork } from './own-work.svelte';
  import SaveTree from './SaveTree.svelte';
  import { Session } from './session.svelte';
  import SourceForm from './SourceForm.svelte';
  import TreePicker from './TreePicker.svelte';
  import Viewer from './Viewer.svelte';
  import Workbench, { type Drawer } from './Workbench.svelte';

  const session = new Session();
  const work = new OwnWork(session);
  const editor = new Editor(session, () => viewer?.play());
  const addresses = new Latest();

  let workbench: Workbench;
  let viewer = $state<Viewer>();
  let ready = $state(false);
  let open = $state<Drawer>();

  const title = $derived.by(() => {
    const { source } = session.recipe;
    const size = counted(session.solved.tree.labels.length, 'vertex', 'vertices');
    if (source.kind === 'example') return EXAMPLES.get(source.name)?.title ?? size;
    return source.kind === 'random' ? `A random tree, ${size}` : `Your tree, ${size}`;
  });

  const link = async (): Promise<string> => new URL(`#${await session.hash()}`, location.href).href;

  /** What the reader should know about how their text was read is said in the drawer, so that stays in view. */
  function afterReading(isDrawn: boolean): void {
    const { notes, rivals } = session.solved;
    if (isDrawn && notes.length + rivals.length === 0) workbench.showPicture();
    else open = 'source';
  }

  onMount(async () => {
    await work.start(hasLink() ? location.hash : undefined);
    ready = true;
  });

  $effect(() => {
    if (open === 'edit') untrack(() => editor.tree && editor.select(NONE));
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
/>

<div class="playground">
  <Workbench
    bind:this={workbench}
    heading="Playground"
    {title}
    {ready}
    history={session}
    bind:open
    edit={editor.tree && edit}
  >
    {#snippet row()}<span class="way in-row">{@render way()}</span>{/snippet}
    {#snippet source()}
      <div class="row"><TreePicker {session} {work} /><span class="way in-drawer">{@render way()}</span></div>
      <h2>Your own tree</h2>
      <SourceForm {session} {work} onread={afterReading} />
      <h2>What Algorithm 1 leaves open</h2>
      <ChoicesForm {session} />
    {/snippet}
    {#snippet share()}
      <div class="row"><CopyButton label="Copy link" text={link} /></div>
      <h2>Save a file</h2>
      <SaveTree {session} currentScene={() => viewer?.currentScene()} />
    {/snippet}
    <Viewer bind:this={viewer} {session} {link} editing={open === 'edit' && editor.tree ? editor : undefined} />
    {#if session.failure?.place === 'tools'}
      <p class="notice refusal" role="alert" {@attach (notice) => notice.scrollIntoView({ block: 'nearest' })}>
        {session.failure.message}
      </p>
    {/if}
    {#if work.recent.warning}
      <p class="notice" role="status">{work.recent.warning} Copy a link or save the tree to keep it.</p>
    {/if}
  </Workbench>
</div>

{#snippet edit()}{#if editor.tree}<EditorTools {session} {editor} editable={editor.tree} />{/if}{/snippet}

{#snippet way()}
  <label class="field">
    drawn by
    <select
      disabled={!session.solved.run}
      bind:value={() => session.recipe.way ?? 'paper', (chosen) => session.chooseWay(chosen)}
    >
      <option value="paper">Algorithm 1</option>
      <option value="linear">the linear method</option>
      <option value="hand">hand</option>
    </select>
  </label>
{/snippet}

<style>
  .playground {
    --player-stage: clamp(13rem, 100svh - 19rem, 36rem);
  }
  .in-row {
    margin-left: 0.6rem;
    color: var(--faint);
  }
  .in-row select {
    padding-inline: 0.1rem;
    border-color: transparent;
    background: var(--paper);
    color: var(--focus);
    field-sizing: content;
  }
  .in-drawer {
    display: none;
  }
  /* A phone's top row has no room for the way of drawing. */
  @media (max-width: 36rem) {
    .playground {
      --player-stage: clamp(12rem, 100svh - 27.2rem, 100vw);
    }
    .in-row {
      display: none;
    }
    .in-drawer {
      display: block;
    }
  }
</style>
