<!-- @component The paper's three cases side by side, each on a path that ends at u. -->
<script lang="ts">
  import { hostFrom } from '#core/examples/hosts';
  import { copiedPaths } from '#core/paths/host';
  import { auxiliaryPath, traceTransformation } from '#core/paths/transformation';
  import { hostLayout } from '#core/scene/paths/layout';
  import { pathsScene } from '#core/scene/paths/paths-scene';
  import { auxiliaryMark, CASE_NAMES } from '#core/scene/paths/transformation-story';
  import { italic, say, stress } from '#core/scene/sentence';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const hosts = [
    hostFrom('a-u-b', ['a u b'], 'a-u'),
    ...['a-u', 'b-u'].map((ends) => hostFrom('u-b u-c u-a', ['a u b', '. c .'], ends)),
  ];
  const frame = { left: -1, top: -1, right: 5, bottom: 3 };
  const cases = hosts.flatMap((host) =>
    traceTransformation(host)
      .filter((step) => step.kind === 'stretch')
      .map((step) => ({
        title: CASE_NAMES[step.case],
        layout: { ...hostLayout(host, [step.result], [{ name: 'P', tone: 'ink' }]), frame, textSize: 0.42 },
        marks: [auxiliaryMark(auxiliaryPath(host, step.vertex), step.vertex, 0.3, 0.35)],
        copies: copiedPaths(host),
      })),
  );
  const auxiliary = stress('focus', 'auxiliary path');
  let isStretched = $state(false);
</script>

<Panel
  sentence={isStretched
    ? say`Each path now runs on to an end of the ${auxiliary}, and uses two half-edges at ${italic('u')}. Only the last has gained ${stress('bend', 'a bend')}.`
    : say`Each path P ends at ${italic('u')}. It will be stretched along the ${auxiliary}. Which way will it go?`}
>
  {#each cases as { title, layout, marks, copies } (title)}
    <Stage
      {title}
      cell={56}
      scene={pathsScene(layout, { ground: 'model', marks, shown: isStretched ? layout.paths : copies })}
    />
  {/each}
  {#snippet controls()}
    <Choice
      label="Paths"
      options={[
        [false, 'As they are'],
        [true, 'Stretched'],
      ]}
      bind:value={isStretched}
    />
  {/snippet}
</Panel>
