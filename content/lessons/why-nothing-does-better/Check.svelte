<script lang="ts">
  import { witnessProblem } from '#core/exercises/witness';
  import Exercise from '#ui/exercise/Exercise.svelte';
</script>

<Exercise problem={witnessProblem(2, 1)} />
