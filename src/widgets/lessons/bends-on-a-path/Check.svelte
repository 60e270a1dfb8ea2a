<script lang="ts">
  import { countProblem } from '../../../exercises/count';
  import Exercise from '../../exercise/Exercise.svelte';
</script>

<Exercise problem={countProblem(2, 4)} />
