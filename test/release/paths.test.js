import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findModels } from '#core/jobs/models';
import { readPathsLink } from '#core/links/paths';
import { graphStory } from '#core/story/graphs/graph-story';

const RELEASED = JSON.parse(readFileSync(new URL('paths.json', import.meta.url), 'utf8'));

test.each(RELEASED)('paths/#$link keeps its graph, its steps and its bends', async ({ link, ...released }) => {
  const { trace, models } = await findModels(readPathsLink(link).recipe);
  const { labels, edges } = trace.graph;
  expect({
    edges: edges.map(([u, v]) => `${labels[u]}-${labels[v]}`).join(' '),
    last: graphStory(trace, models).last,
    bends: models?.bends,
  }).toEqual(released);
});
