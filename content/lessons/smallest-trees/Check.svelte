<script lang="ts">
  import { smallestProblem } from '#core/exercises/smallest';
  import Exercise from '#ui/exercise/Exercise.svelte';
</script>

<Exercise problem={smallestProblem(3, 1)} />
