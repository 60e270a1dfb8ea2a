<script lang="ts">
  import Exercise from '#ui/exercise/Exercise.svelte';
  import { TIE_PROBLEM } from './problems';
</script>

<Exercise problem={TIE_PROBLEM} />
