<script lang="ts">
  import { countProblem } from '#core/exercises/count';
  import Exercise from '#ui/exercise/Exercise.svelte';
</script>

<Exercise problem={countProblem(2, 4)} />
