<!-- @component What a problem offers to fill in or press. -->
<script lang="ts">
  import { isNoNumber } from '#core/exercises/attempt';
  import type { Field } from '#core/exercises/problem';
  import { numeral, plainText } from '#core/scene/sentence';
  import Say from '#ui/common/Say.svelte';

  interface Props {
    fields: readonly Field[];
    /** What has been typed in each number box, by its id. */
    typed: Readonly<Record<string, string>>;
    ontype: (id: string, text: string) => void;
    onchange: (id: string, value: number | undefined) => void;
    /** Enter is pressed in a number. */
    onenter: () => void;
  }

  const { fields, typed, ontype, onchange, onenter }: Props = $props();
</script>

{#each fields as field (field.id)}
  {#if field.kind === 'number'}
    {@const text = typed[field.id] ?? (field.value === undefined ? '' : numeral(field.value))}
    <label class={['field', { long: plainText(field.label).length > 40 }]}>
      <span><Say sentence={field.label} /></span>
      <!-- A box of the type “number” would hide a lone minus from us, refuse other scripts, and follow the mouse wheel. -->
      <input
        type="text"
        inputmode={field.mayBeNegative ? 'text' : 'numeric'}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        dir="ltr"
        aria-invalid={isNoNumber(text.replace(/^\s*[\p{Pd}−+]/u, ''))}
        bind:value={() => text, (next) => ontype(field.id, next)}
        onkeydown={({ key }) => key === 'Enter' && onenter()}
      />
    </label>
  {:else if field.kind === 'menu'}
    {#if field.id === 'from'}<span class="new-row"></span>{/if}
    <label class="field">
      <span><Say sentence={field.label} /></span>
      <select
        aria-label={plainText(field.label)}
        onchange={({ currentTarget: { selectedIndex } }) =>
          onchange(field.id, selectedIndex > 0 ? selectedIndex - 1 : undefined)}
      >
        {#each ['', ...field.options] as option, i (i)}<option selected={i - 1 === (field.value ?? -1)}>
            {option}
          </option>{/each}
      </select>
    </label>
  {:else if field.kind === 'button'}
    <button type="button" onclick={() => onchange(field.id, 0)}><Say sentence={field.label} /></button>
  {:else}
    <span class={['answers', { list: field.isList }]} role="group" aria-label={plainText(field.label) || 'Answers'}>
      {#if field.label.length > 0}<span><Say sentence={field.label} /></span>{/if}
      {#each field.options as option, i (i)}
        <button type="button" aria-pressed={field.chosen?.includes(i)} onclick={() => onchange(field.id, i)}>
          <Say sentence={option} />
        </button>
      {/each}
    </span>
  {/if}
{/each}

<style>
  input {
    flex: none;
    width: 3.6em;
  }
  input[aria-invalid='true'] {
    border-color: var(--bend);
  }
  /* The two ends of a path belong together. */
  @media (max-width: 40rem) {
    .new-row {
      width: 100%;
    }
  }
  .long {
    justify-content: space-between;
    width: 100%;
    padding-block: 0.2rem;
  }
  .list {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 19rem), 1fr));
    gap: 0.25rem;
    align-items: stretch;
    padding-top: 0.3rem;
  }
  .list button {
    text-align: left;
  }
</style>
