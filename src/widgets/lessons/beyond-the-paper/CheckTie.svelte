<script lang="ts">
  import Exercise from '../../exercise/Exercise.svelte';
  import { TIE_PROBLEM } from './problems';
</script>

<Exercise problem={TIE_PROBLEM} />
