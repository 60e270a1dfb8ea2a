<script lang="ts">
  import { onMount } from 'svelte';
  import { readWorksheet, writeWorksheet, type Worksheet } from '#core/exercises/assignment';
  import { KIND_NAMES, KINDS, problemOf, type KindName } from '#core/exercises/kinds';
  import { LEVELS, type Level, type Problem } from '#core/exercises/problem';
  import { hasLink, showInAddress } from '#ui/common/address';
  import Choice from '#ui/common/Choice.svelte';
  import { Latest } from '#ui/common/latest';
  import SeedField from '#ui/common/SeedField.svelte';
  import SheetItem from './SheetItem.svelte';

  const latest = new Latest();
  let wanted = $state.raw(readWorksheet(''));
  let shown = $state.raw<Worksheet & { problems: readonly Problem<unknown>[] }>();
  let linkProblem = $state<string>();

  async function show(changes: Partial<Worksheet>): Promise<void> {
    const sheet = (wanted = { ...wanted, ...changes });
    const isLatest = latest.begin();
    const problems = await Promise.all(sheet.kinds.map((kind) => problemOf({ ...sheet, kind })));
    if (!isLatest()) return;
    shown = { ...sheet, problems };
    showInAddress(writeWorksheet(sheet));
  }

  function toggle(kind: KindName): void {
    void show({ kinds: KIND_NAMES.filter((name) => wanted.kinds.includes(name) !== (name === kind)) });
  }

  function followLink(): void {
    try {
      linkProblem = undefined;
      void show(readWorksheet(location.hash));
    } catch (error) {
      linkProblem = `${(error as Error).message} The default worksheet is shown instead.`;
      void show(readWorksheet(''));
    }
  }

  onMount(followLink);
</script>

<svelte:window onhashchange={() => hasLink() && followLink()} />

<fieldset class="screen-only" disabled={!shown}>
  {#if linkProblem}<p class="notice refusal" role="alert">{linkProblem}</p>{/if}
  <div class="row">
    {#each KIND_NAMES as kind (kind)}
      <label class="switch">
        <input type="checkbox" checked={wanted.kinds.includes(kind)} onchange={() => toggle(kind)} />
        {KINDS[kind].title}
      </label>
    {/each}
  </div>
  <div class="row">
    <Choice
      label="Level"
      options={LEVELS.map((level): [Level, string] => [level, `Level ${level}`])}
      bind:value={() => wanted.level, (level) => show({ level })}
    />
    <label class="field">Seed <SeedField seed={wanted.seed} onchange={(seed) => show({ seed })} /></label>
  </div>
  <div class="row">
    <Choice
      label="Part"
      options={[
        ['sheet', 'Worksheet'],
        ['key', 'Answer key'],
      ] as const}
      bind:value={() => wanted.part, (part) => show({ part })}
    />
    <button type="button" class="primary" onclick={() => print()}>Print</button>
  </div>
</fieldset>

<div class="sheet">
  {#if shown}
    {#key shown}
      <h2>Fewest Bends: {shown.part === 'key' ? 'answer key' : 'worksheet'}</h2>
      <p class="row">
        <span>Level {shown.level}, seed {shown.seed}</span>
        {#if shown.part === 'sheet'}<span class="name">Name:</span>{/if}
      </p>
      {#each shown.problems as problem, i (i)}
        <SheetItem {problem} heading="{i + 1}. {KINDS[shown.kinds[i]].title}" isKey={shown.part === 'key'} />
      {:else}
        <p>Tick at least one kind of problem.</p>
      {/each}
    {/key}
  {/if}
</div>

<style>
  .sheet {
    min-height: 100vh;
    margin-top: 1.2rem;
    padding: clamp(0.6rem, 3vw, 2rem);
    border: 1px solid var(--rule);
    background: var(--sheet);
    font-size: 1.05rem;
    line-height: 1.45;
  }
  h2 {
    margin-block: 0 0.4rem;
  }
  .name {
    flex: 0 1 55%;
    margin-left: auto;
    border-bottom: 1px solid var(--rule);
  }
  @media print {
    .sheet {
      min-height: 0;
      margin: 0;
      padding: 0;
      border: 0;
    }
  }
</style>
