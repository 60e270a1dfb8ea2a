<script lang="ts">
  import { valuesProblem } from '#core/exercises/values';
  import Exercise from '#ui/exercise/Exercise.svelte';
</script>

<Exercise problem={valuesProblem(2, 1)} />
