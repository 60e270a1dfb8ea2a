<script lang="ts">
  import { algorithmProblem } from '../../../exercises/be-the-algorithm';
  import Exercise from '../../exercise/Exercise.svelte';
</script>

<Exercise problem={algorithmProblem(2, 1)} />
