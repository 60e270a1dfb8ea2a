<script lang="ts">
  import { pathsProblem } from '../../../exercises/paths';
  import Exercise from '../../exercise/Exercise.svelte';
</script>

<Exercise problem={pathsProblem(3, 1)} />
