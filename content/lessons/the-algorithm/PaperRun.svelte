<!-- @component The run of the paper's Figure 3. It opens on the addition that causes the first balance step. -->
<script lang="ts">
  import { FIRST_VIEW } from '#core/entries/stories';
  import RunPlayer from '#ui/player/RunPlayer.svelte';
  import { OPENING, RUN } from './paper-run';

  let view = $state.raw({ ...FIRST_VIEW, step: OPENING });
</script>

<RunPlayer run={RUN} bind:view certifies={false} />
