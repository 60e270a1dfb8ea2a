<!-- @component Where a tree comes from: typed, pasted, opened or dropped. -->
<script lang="ts">
  import { decode } from '#core/formats/decode';
  import { FORMAT_NAMES, FORMATS, type Format } from '#core/formats/format';
  import { counted } from '#core/scene/sentence';
  import { checkByteCount } from '#core/tree/limits';
  import FormatChoice from './FormatChoice.svelte';
  import type { OwnWork } from './own-work.svelte';
  import type { Session } from './session.svelte';

  interface Props {
    session: Session;
    work: OwnWork;
    /** A text has been drawn, or has been refused. */
    onread: (isDrawn: boolean) => void;
  }

  const { session, work, onread }: Props = $props();

  // A text box slows the whole page down past this.
  const LONGEST_SHOWN = 200_000;
  let picker: HTMLInputElement;
  let override = $state<Format | ''>('');
  let encodingNote = $state<string>();
  const draft = $derived(work.text);
  const { source } = $derived(session.recipe);
  const { format, notes, rivals, tree } = $derived(session.solved);
  const isHidden = $derived(draft.length > LONGEST_SHOWN);

  async function draw(): Promise<void> {
    const text = draft;
    onread(await session.make({ kind: 'text', text, format: override || undefined }));
  }

  function type(text: string): void {
    work.type(text);
    encodingNote = undefined;
  }

  async function openFile(file: File | undefined): Promise<void> {
    if (!file) return;
    const decoded = await session.attempt('source', async () => {
      checkByteCount(file.size);
      return decode(new Uint8Array(await file.arrayBuffer()));
    });
    picker.value = '';
    if (!decoded) return onread(false);
    type(decoded.text);
    encodingNote = decoded.note;
    override = '';
    await draw();
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') void openFile(event.dataTransfer.files[0]);
  }

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text') ?? '';
    if (text.length <= LONGEST_SHOWN) return;
    event.preventDefault();
    type(text);
  }
</script>

<svelte:document ondragover={onDrag} ondrop={onDrag} />

<label class="stacked">
  Paste a tree, or drop a file on the page
  <textarea
    rows="5"
    spellcheck="false"
    autocapitalize="off"
    placeholder={isHidden ? 'A long text is loaded. It is not shown here; typing replaces it.' : 'a b\nb c\nb d'}
    aria-invalid={session.failure?.place === 'source'}
    bind:value={() => (isHidden ? '' : draft), type}
    onpaste={onPaste}
    onkeydown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && draw()}></textarea>
</label>
<div class="row">
  <button type="button" onclick={draw}>Draw this tree</button>
  <button type="button" onclick={() => picker.click()}>Open a file</button>
  <input type="file" hidden aria-label="Tree file" bind:this={picker} onchange={() => openFile(picker.files?.[0])} />
  <span class="field">
    <label for="format">Format</label><select id="format" bind:value={override} onchange={draw}>
      <option value="">detect it</option>
      {#each FORMAT_NAMES.toSorted() as name (name)}<option value={name}>{FORMATS[name].title}</option>{/each}
    </select>
  </span>
</div>
{#if session.failure?.place === 'source'}
  <p class="notice refusal" role="alert" {@attach (notice) => notice.scrollIntoView({ block: 'nearest' })}>
    {session.failure.message}
    <FormatChoice
      {session}
      formats={session.failure.formats}
      text={session.failure.text}
      ondrawn={() => onread(true)}
    />
  </p>
{/if}
<div role="status">
  {#if format && work.draft === undefined && session.failure?.place !== 'source'}
    <p class="notice">
      Read as {FORMATS[format].title}: {counted(tree.labels.length, 'vertex', 'vertices')}. {[
        encodingNote ?? '',
        ...notes,
      ].join(' ')}
      <FormatChoice {session} formats={rivals} text={source.kind === 'text' ? source.text : ''} />
    </p>
  {/if}
</div>
