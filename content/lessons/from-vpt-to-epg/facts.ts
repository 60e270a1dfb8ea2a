import { auxiliaryPath, copiedPaths, epgGraph, pairsMissing, vptGraph } from '#core/entries/graphs';
import {
  auxiliaryMark,
  comparisonPlates,
  framePlate,
  hostLayout,
  meetingOf,
  pathsScene,
} from '#core/entries/path-pictures';
import { say, stress } from '#core/entries/scenes';
import { hostFrom, TEN_PATHS, verticesOf } from '#core/entries/trees';
import { LONE_LEAF, TRIES } from './comparisons';
import { tenPaths } from './ten-paths';

const crossing = hostLayout(hostFrom('a-u-b c-u-d', ['. c .', 'a u b', '. d .'], 'a-b c-d'));
const crossed = meetingOf(crossing, 'EPG', [0, 1]);

export const CROSSING = {
  scenes: [pathsScene(crossing, { ground: 'model', marks: crossed.marks })],
  sentence: say`${crossed.sentence} Neither ends there.`,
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
  sentence: say`The ticks are midpoints. Each vertex has its own ${stress('focus', 'auxiliary path')}.`,
};

const story = tenPaths();
const COPIED = 4;

export const PLATES = {
  tries: comparisonPlates(TRIES),
  loneLeaf: comparisonPlates(LONE_LEAF),
  tenPaths: [COPIED, story.last - 1].map((step) => framePlate(story.frameAt(step))),
};

/** The numbers that the lesson quotes. */
export const FACTS = {
  edges: vptGraph(TEN_PATHS.family).length,
  lost: pairsMissing(vptGraph(TEN_PATHS.family), epgGraph(copiedPaths(TEN_PATHS))).length,
};
