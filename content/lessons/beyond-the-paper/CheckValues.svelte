<script lang="ts">
  import Exercise from '#ui/exercise/Exercise.svelte';
  import { VALUES_PROBLEM } from './problems';
</script>

<Exercise problem={VALUES_PROBLEM} />
