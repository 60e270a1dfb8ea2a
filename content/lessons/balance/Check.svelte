<script lang="ts">
  import { untangleProblem } from '#core/exercises/untangle';
  import Exercise from '#ui/exercise/Exercise.svelte';
</script>

<Exercise problem={untangleProblem(2, 1)} />
