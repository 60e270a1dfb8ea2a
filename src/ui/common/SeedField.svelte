<script lang="ts">
  const { seed, onchange, id }: { seed: number; onchange: (seed: number) => void; id?: string } = $props();
</script>

<input
  {id}
  type="number"
  min="0"
  max="999999999999999"
  required
  value={seed}
  onchange={({ currentTarget: field }) => field.reportValidity() && onchange(field.valueAsNumber)}
/>
