<script lang="ts">
  import { untangleProblem } from '../../../exercises/untangle';
  import Exercise from '../../exercise/Exercise.svelte';
</script>

<Exercise problem={untangleProblem(2, 1)} />
