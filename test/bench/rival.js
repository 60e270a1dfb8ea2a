import { fileURLToPath } from 'node:url';
import { timeFrames } from './frames.js';

/** cytoscape.js showing the same tree at the same size, and moving only the vertices whose places differ. */
export async function timeCytoscape(page, devtools, { tree, poses, size, labelled, duration }) {
  await page.setContent(`<div id="graph" style="width:${size.width}px;height:${size.height}px"></div>`);
  await page.addScriptTag({ path: fileURLToPath(new URL('cytoscape.min.js', import.meta.resolve('cytoscape'))) });
  await page.evaluate(
    ({ tree, poses, labelled }) => {
      const style = [
        {
          selector: 'node',
          style: {
            width: 48,
            height: 48,
            'border-width': 2,
            'background-color': '#fff',
            ...(labelled && { label: 'data(label)', 'font-size': 31, 'text-valign': 'center' }),
          },
        },
        { selector: 'edge', style: { width: 2.4, 'line-color': '#222', 'curve-style': 'haystack' } },
      ];
      const graph = window.cytoscape({
        container: document.querySelector('#graph'),
        style,
        layout: { name: 'preset' },
      });
      window.grow = (pose) => {
        for (let v = graph.nodes().length; v < pose.length; v++) {
          const [parent] = tree.edges[v - 1] ?? [];
          const from = v < poses[0].length ? pose[v] : graph.$id(`v${parent}`).position();
          graph.add({ data: { id: `v${v}`, label: tree.labels[v] }, position: { ...from } });
          if (v > 0) graph.add({ data: { source: `v${parent}`, target: `v${v}` } });
        }
        return graph;
      };
      graph.batch(() => window.grow(poses[0]));
      graph.fit(undefined, 30);
    },
    { tree, poses, labelled },
  );
  await page.waitForTimeout(1500);
  return timeFrames(
    page,
    devtools,
    async ({ poses, duration }) => {
      const gaps = [];
      for (const pose of poses.slice(1)) {
        const movers = window
          .grow(pose)
          .nodes()
          .filter((node, v) => node.position('x') !== pose[v].x || node.position('y') !== pose[v].y);
        let moving = true;
        const positions = (node) => pose[node.id().slice(1)];
        movers
          .layout({
            name: 'preset',
            positions,
            fit: false,
            animate: true,
            animationDuration: duration,
            stop: () => (moving = false),
          })
          .run();
        let last = await new Promise(requestAnimationFrame);
        while (moving) {
          const now = await new Promise(requestAnimationFrame);
          gaps.push(now - last);
          last = now;
        }
      }
      return gaps;
    },
    { poses, duration },
  );
}
