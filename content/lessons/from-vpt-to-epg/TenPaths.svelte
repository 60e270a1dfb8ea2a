<script lang="ts">
  import { TEN_PATHS } from '#core/examples/hosts';
  import TransformationPlayer from './TransformationPlayer.svelte';
</script>

<TransformationPlayer host={TEN_PATHS} label="The transformation on ten paths" />
