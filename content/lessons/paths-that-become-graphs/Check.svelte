<script lang="ts">
  import { pathsProblem } from '#core/exercises/paths';
  import Exercise from '#ui/exercise/Exercise.svelte';
</script>

<Exercise problem={pathsProblem(2, 1)} />
