<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { readLink } from '#core/formats/link';
  import { writeEdgeList } from '#core/formats/write';
  import { NONE } from '#core/tree/tree';
  import { hasLink, showInAddress } from '#ui/common/address';
  import CopyButton from '#ui/common/CopyButton.svelte';
  import { Latest } from '#ui/common/latest';
  import { Store } from '#ui/common/store';
  import { isTyping } from '#ui/player/keys';
  import ChoicesForm from './ChoicesForm.svelte';
  import { Editor } from './editor.svelte';
  import EditorTools from './EditorTools.svelte';
  import SaveForm from './SaveForm.svelte';
  import { Session } from './session.svelte';
  import SourceForm from './SourceForm.svelte';
  import TreePicker from './TreePicker.svelte';
  import Viewer from './Viewer.svelte';

  /** The reader's own last tree as a link, and any text of theirs that has not been drawn. */
  interface Work {
    link?: string;
    draft?: string;
  }

  const isOptionalText = (value: unknown): boolean => value === undefined || typeof value === 'string';
  const store = new Store<Work>(
    'playground',
    1,
    ({ link, draft }) => isOptionalText(link) && isOptionalText(draft),
    'your tree',
  );
  const session = new Session();
  const addresses = new Latest();
  const editor = new Editor(session, () => viewer?.play());

  let top: HTMLElement;
  let viewer = $state<Viewer>();
  let ready = $state(false);
  let edits = $state(false);
  let draft = $state(writeEdgeList(session.solved.tree));
  let unsent = $state(false);
  let ownLink = $state<string>();
  let storageProblem = $state<string>();
  // A tree that came in a link is someone else's, and must not replace the reader's own in storage.
  let visiting = session.recipe.source;

  const link = async (): Promise<string> => new URL(`#${await session.hash()}`, location.href).href;

  async function followLink(): Promise<void> {
    if (!hasLink()) return;
    const isOwn = location.hash === `#${ownLink}`;
    if ((await session.open(location.hash)) && !isOwn) visiting = session.recipe.source;
    if (session.failure?.text && !unsent) draft = session.failure.text;
  }

  async function openOwn(): Promise<void> {
    const own = await readLink(ownLink ?? '').catch(() => undefined);
    if (own && (await session.change(own.recipe, { view: own.view }))) return;
    if (own && !session.failure) return;
    [storageProblem, ownLink, session.failure] = [store.setAside(), undefined, undefined];
  }

  function onKey(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || isTyping(event.target) || !/^[zy]$/i.test(event.key)) return;
    event.preventDefault();
    void (event.shiftKey || event.key === 'y' ? session.redo() : session.undo());
  }

  onMount(async () => {
    const { value, problem } = store.load();
    [storageProblem, ownLink] = [problem, value?.link];
    if (value?.draft) [draft, unsent] = [value.draft, true];
    if (hasLink()) await followLink();
    else if (ownLink) await openOwn();
    [session.past, ready] = [[], true];
  });

  const source = $derived(session.recipe.source);
  $effect(() => {
    const shown = source;
    untrack(() => {
      if (!unsent) draft = shown.kind === 'text' ? shown.text : writeEdgeList(session.solved.tree);
    });
  });

  $effect(() => {
    if (!ready || session.failure?.place === 'link') return;
    const isLatest = addresses.begin();
    const isOwn = source.kind === 'text' && source !== visiting;
    void session.hash().then((hash) => {
      if (!isLatest()) return;
      showInAddress(hash);
      if (isOwn) ownLink = hash;
    });
    return () => addresses.cancel();
  });

  $effect(() => {
    const work = { link: ownLink, draft: unsent ? draft : undefined };
    if (ready && (work.link !== undefined || work.draft !== undefined)) storageProblem = store.save(work);
  });
</script>

<svelte:window onhashchange={followLink} onkeydown={onKey} />

<div class="playground" bind:this={top}>
  <div class="titlebar">
    <h1>Playground</h1>
    <fieldset class="row" disabled={!ready}>
      <TreePicker {session} onown={ownLink ? openOwn : undefined} />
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
  <Viewer bind:this={viewer} {session} {link} editing={edits ? editor : undefined}>
    {#snippet more()}<span class="field off-stage"><CopyButton label="Copy link" text={link} /></span>{/snippet}
  </Viewer>
  {#if session.failure?.place === 'tools'}
    <p class="notice refusal" role="alert" {@attach (notice) => notice.scrollIntoView({ block: 'nearest' })}>
      {session.failure.message}
    </p>
  {/if}
  {#if storageProblem}<p class="notice" role="status">{storageProblem} Copy a link or save the tree to keep it.</p>{/if}

  <fieldset class="workbench" disabled={!ready}>
    <section aria-labelledby="own-tree">
      <h2 id="own-tree">Your own tree</h2>
      <SourceForm
        {session}
        bind:draft
        bind:unsent
        ondrawn={() => session.solved.notes.length === 0 && top.scrollIntoView()}
      />
    </section>
    <section aria-labelledby="choices">
      <h2 id="choices">Choices</h2>
      <ChoicesForm {session} />
    </section>
    <section aria-labelledby="take-away">
      <h2 id="take-away">Take it away</h2>
      <SaveForm {session} currentScene={() => viewer?.currentScene()} />
    </section>
  </fieldset>
</div>

<style>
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
      grid-template-columns: 8fr 5fr 4.4fr;
    }
  }
</style>
