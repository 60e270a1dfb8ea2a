<script lang="ts">
  import { valuesProblem } from '../../../exercises/values';
  import Exercise from '../../exercise/Exercise.svelte';
</script>

<Exercise problem={valuesProblem(2, 1)} />
