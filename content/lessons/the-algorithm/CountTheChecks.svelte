<!-- @component One bar for each addition, as tall as the number of checks that follow it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Mark, Scene, Tone } from '#core/scene/scene';
  import { counted, say, stress } from '#core/scene/sentence';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  /** The checks after each addition of a real run. */
  const { checks }: { checks: readonly number[] } = $props();

  const [WIDTH, HEIGHT] = [7, 3.2];
  const most = untrack(() => checks.length + 1);
  let size = $state(most);

  const half = $derived(size / 2);
  const total = (vertices: number): number => checks.slice(0, vertices - 1).reduce((sum, count) => sum + count, 0);
  const across = (addition: number): number => (WIDTH * addition) / most;
  const text = (x: number, y: number, words: string, tone: Tone, align: 'start' | 'middle' = 'middle'): Mark => ({
    kind: 'text',
    at: { x, y },
    text: words,
    tone,
    align,
    size: 0.3,
  });

  const scene: Scene = $derived({
    vertices: [],
    edges: [],
    marks: [
      ...checks.slice(0, size - 1).map((count, i): Mark => ({
        kind: 'strand',
        key: `bar ${i}`,
        points: [0, count].map((height) => ({ x: across(i + 1), y: (-HEIGHT * height) / most })),
        tone: i + 1 < half ? 'faint' : 'focus',
        width: i + 1 < half ? 0.07 : 0.14,
      })),
      text(0, -HEIGHT + 0.1, `${size} vertices: ${counted(total(size), 'check')}`, 'focus', 'start'),
      text(0, -HEIGHT + 0.55, `${half} vertices: ${counted(total(half), 'check')} (thin)`, 'faint', 'start'),
      ...[1, half - 1, size - 1].slice(half > 3 ? 0 : 2).map((i) => text(across(i), 0.33, String(i), 'ink')),
      text(WIDTH / 2, 0.75, 'addition', 'ink'),
    ],
    frame: { left: -0.3, top: -HEIGHT - 0.35, right: WIDTH + 0.2, bottom: 1.1 },
    description: `A bar chart of the checks after each of ${size - 1} additions. They rise evenly from ${checks[0]} to ${checks[size - 2]}, and make a triangle.`,
    plain: true,
  });
</script>

<Panel
  sentence={say`${stress('focus', `${size} vertices take ${total(size)} checks.`)} That is ${(total(size) / total(half)).toFixed(1)} times the ${total(half)} that ${half} vertices take.`}
>
  <Stage {scene} speed={Infinity} />
  {#snippet controls()}
    <label class="field">Vertices <input type="range" min="4" max={most} step="2" bind:value={size} /></label>
  {/snippet}
</Panel>
