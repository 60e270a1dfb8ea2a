<!-- @component Chooses one of the tree sizes that a chart has figures for, by its place in the list. -->
<script lang="ts">
  let { count, size, index = $bindable() }: { count: number; size: number; index: number } = $props();
</script>

<label class="field">
  Vertices
  <input type="range" min="0" max={count - 1} aria-valuetext={String(size)} bind:value={index} />
</label>

<style>
  label,
  input {
    flex: 1;
  }
</style>
