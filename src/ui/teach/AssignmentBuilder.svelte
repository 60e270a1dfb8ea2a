<!-- @component Sets an assignment. The address bar holds the choices, so a reload or a bookmark keeps them. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { readAssignment, TRIES, writeAssignment, type Assignment } from '#core/homework/assignment';
  import { SET_VERSION, sizeOf } from '#core/homework/problem-set';
  import { LONGEST_NAME } from '#core/homework/student-name';
  import { writeWorksheet } from '#core/homework/worksheet';
  import { counted } from '#core/scene/sentence';
  import { hasLink, showInAddress } from '#ui/common/address';
  import CopyButton from '#ui/common/CopyButton.svelte';
  import { download } from '#ui/common/download';
  import SetEditor from './SetEditor.svelte';

  let root: HTMLElement;
  let assignment = $state.raw<Assignment>({
    version: SET_VERSION,
    title: 'Homework',
    rows: [
      { kind: 'values', level: 2, count: 2 },
      { kind: 'untangle', level: 1, count: 2 },
    ],
    own: [],
    tries: 3,
    hints: true,
    seed: 1,
  });
  let site = $state('');
  let refusal = $state('');
  const hash = $derived(writeAssignment(assignment));
  const link = $derived(`${site}assignment/#${hash}`);

  function change(changes: Partial<Assignment>): void {
    // Any change makes another assignment, so an older link has nothing to keep.
    assignment = { ...assignment, ...changes, version: SET_VERSION };
    refusal = '';
    if (sizeOf(assignment) > 0) showInAddress(hash);
  }

  function followLink(): void {
    if (!hasLink()) return;
    try {
      assignment = readAssignment(location.hash);
      refusal = '';
    } catch (error) {
      refusal = (error as Error).message;
    }
    root.scrollIntoView({ block: 'center' });
  }

  async function savePackage(): Promise<void> {
    try {
      const [{ scormPackage }, response] = await Promise.all([
        import('#core/homework/scorm'),
        fetch(`${site}scorm-page.html`),
      ]);
      if (!response.ok) throw new Error(response.statusText);
      download(
        'fewest-bends-scorm.zip',
        new Blob([scormPackage(assignment, await response.text())], { type: 'application/zip' }),
      );
    } catch {
      refusal = 'The package could not be fetched. Check your connection, and try again.';
    }
  }

  onMount(() => {
    site = new URL('..', location.href).href;
    // Next year's class should not get this year's problems, but a reload should keep the link that may have been copied.
    const seed: number = history.state?.seed ?? 1 + Math.floor(Math.random() * 999_999);
    history.replaceState({ seed }, '');
    assignment = { ...assignment, seed };
    followLink();
  });
</script>

<svelte:window onhashchange={followLink} />

<fieldset disabled={!site} bind:this={root}>
  <label class="stacked">
    Title
    <input type="text" maxlength={LONGEST_NAME} bind:value={() => assignment.title, (title) => change({ title })} />
  </label>
  <SetEditor set={assignment} onchange={change} />
  <div class="row">
    <select aria-label="Tries" bind:value={() => assignment.tries, (tries) => change({ tries })}>
      {#each TRIES as tries (tries)}<option value={tries}>
          {tries > 0 ? counted(tries, 'try', 'tries') : 'Any number of tries'} at each
        </option>{/each}
    </select>
    <label class="switch">
      <input type="checkbox" bind:checked={() => assignment.hints, (hints) => change({ hints })} /> Allow hints
    </label>
  </div>
  {#if refusal}<p class="notice refusal" role="alert">{refusal}</p>{/if}
  {#if sizeOf(assignment) === 0}
    <p class="notice">Add a problem to get a link.</p>
  {:else}
    <div class="result">
      <label class="stacked">The link for your students <input type="text" readonly value={site && link} /></label>
      <div class="row">
        <CopyButton label="Copy the link" text={() => link} />
        <a class="button" href="../assignment/#{hash}" target="_blank">Try it</a>
        <a class="button" href="marking/#{hash}">Mark the files</a>
        <button type="button" onclick={savePackage}>Save for SCORM</button>
        <a class="button" href="worksheet/#{writeWorksheet({ ...assignment, variants: 1, part: 'sheet' })}">On paper</a>
      </div>
    </div>
  {/if}
</fieldset>

<style>
  fieldset {
    padding: 0.8rem;
    border: 1px solid var(--rule);
    border-radius: 0.6rem;
    background: var(--tray);
  }
  .result {
    margin-top: 0.8rem;
    padding-top: 0.6rem;
    border-top: 1px solid var(--rule);
  }
</style>
