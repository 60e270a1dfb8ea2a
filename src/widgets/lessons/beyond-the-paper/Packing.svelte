<!-- @component One model, drawn in boxes and packed by outline. -->
<script lang="ts">
  import type { Frame } from '../../../scene/storyline';
  import Stage from '../../../stage/Stage.svelte';
  import Choice from '../../common/Choice.svelte';
  import Panel from '../../common/Panel.svelte';

  const { frames }: { frames: readonly Frame[] } = $props();
  let chosen = $state(0);
</script>

<Panel sentence={frames[chosen].sentence}>
  <Stage scene={frames[chosen].scene} cell={40} />
  {#snippet controls()}
    <Choice
      label="Layout"
      options={[
        [0, 'Boxes apart'],
        [1, 'Packed by outline'],
      ]}
      bind:value={chosen}
    />
  {/snippet}
</Panel>
