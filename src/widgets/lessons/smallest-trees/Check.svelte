<script lang="ts">
  import { smallestProblem } from '../../../exercises/smallest';
  import Exercise from '../../exercise/Exercise.svelte';
</script>

<Exercise problem={smallestProblem(3, 1)} />
