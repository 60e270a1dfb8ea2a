<!-- @component Takes away the path that is chosen in the graph, or else the newest one; or takes them all. -->
<script lang="ts" generics="Path">
  import type { Tagged } from './editing';

  interface Props {
    paths: readonly Tagged<Path>[];
    chosen?: number;
    onchange: (left: readonly Tagged<Path>[]) => void;
  }

  const { paths, chosen, onchange }: Props = $props();
  const doomed = $derived(paths.at(chosen ?? -1));
</script>

<button type="button" aria-disabled={!doomed} onclick={() => onchange(paths.filter((path) => path !== doomed))}>
  Remove {doomed?.tag.name}
</button>
<button type="button" aria-disabled={!doomed} onclick={() => onchange([])}>Clear</button>

<style>
  button:has(+ button) {
    min-width: 6.4em;
  }
</style>
