<script lang="ts">
  import { witnessProblem } from '../../../exercises/witness';
  import Exercise from '../../exercise/Exercise.svelte';
</script>

<Exercise problem={witnessProblem(2, 1)} />
