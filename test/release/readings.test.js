import { expect, test } from 'vitest';
import { readTree } from '#core/formats/read';
import { readGraph } from '#core/formats/read-graph';
import { recorded } from './recorded.js';

// A link names vertices by number and adds them in the order of the edges, so the order of both is pinned too.
test('every text that a release read rightly is still read in the same way', async () => {
  for (const { text, as, labels, edges } of recorded('readings')) {
    const read = as === 'graph' ? readGraph : readTree;
    const { tree, message } = await read(text).catch((error) => error);
    const found = tree && { labels: tree.labels, edges: tree.edges.map((edge) => edge.join('-')).join(' ') };
    expect.soft(found, `${text}\n${message ?? ''}`).toEqual({ labels, edges });
  }
});
