<script lang="ts">
  import { algorithmProblem } from '#core/exercises/be-the-algorithm';
  import Exercise from '#ui/exercise/Exercise.svelte';
</script>

<Exercise problem={algorithmProblem(2, 1)} />
