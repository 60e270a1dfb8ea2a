import { hostFrom, TEN_PATHS } from '#core/examples/hosts';
import { epgGraph, pairsMissing, vptGraph } from '#core/paths/graphs';
import { copiedPaths } from '#core/paths/host';
import { auxiliaryPath } from '#core/paths/transformation';
import { hostLayout } from '#core/scene/paths/layout';
import { meetingOf } from '#core/scene/paths/meeting';
import { pathsScene } from '#core/scene/paths/paths-scene';
import { auxiliaryMark } from '#core/scene/paths/transformation-story';
import { say } from '#core/scene/sentence';
import { verticesOf } from '#core/tree/tree';

const crossing = hostLayout(hostFrom('a-u-b c-u-d', ['. c .', 'a u b', '. d .'], 'a-b c-d'));
const crossed = meetingOf(crossing, 'EPG', [0, 1]);

export const CROSSING = {
  scenes: [pathsScene(crossing, { ground: 'model', marks: crossed.marks })],
  sentence: say`${crossed.sentence} Neither path ends there, so stretching their ends cannot help.`,
};

const bare = { ...hostFrom('a-b-c-d c-e', ['a b c d', '. . e .'], 'a'), family: [] };

export const AUXILIARY = {
  scenes: [
    pathsScene(hostLayout(bare), {
      ground: 'model',
      summary: 'Auxiliary paths: half an edge at each leaf, two half-edges in line at b, and two at a corner at c.',
      marks: verticesOf(bare.tree).map((u) => auxiliaryMark(auxiliaryPath(bare, u), u, 0.3, 0.45)),
    }),
  ],
  sentence: say`Each vertex has its own auxiliary path: one half-edge at a leaf, both at degree 2, and two that make a corner at degree 3.`,
};

/** The numbers that the lesson quotes. */
export const FACTS = {
  edges: vptGraph(TEN_PATHS.family).length,
  lost: pairsMissing(vptGraph(TEN_PATHS.family), epgGraph(copiedPaths(TEN_PATHS))).length,
};
