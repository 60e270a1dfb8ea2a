import { growingScene, say, withoutActions } from '#core/entries/scenes';
import type { Frame } from '#core/entries/stories';
import { treeFromParents, type Vertex } from '#core/entries/trees';
import { HOST_DRAWING } from './facts';
import { smallestTrees } from './growth';
import { BENDS_TO_SHARE, shareFrame } from './shares';

const grown = (parents: readonly Vertex[]): Frame['scene'] =>
  withoutActions(growingScene(treeFromParents(parents), parents.length + 1, true));

export const FORCE_THREE_PLATES: readonly Frame[] = [
  {
    scene: grown([0, 0, 0, 1, 1, 2, 2, 3, 8]),
    sentence: say`These 10 vertices force only 2 bends: the plain branch takes the turn.`,
  },
  {
    scene: grown([0, 0, 0, 1, 1, 2, 2, 3, 3]),
    sentence: say`These 10 force 3. Three branches tie, and one of them must turn.`,
  },
];

export const GROWING_PLATES: readonly Frame[] = smallestTrees(HOST_DRAWING).slice(4, 7);

export const SPLIT_PLATES: readonly Frame[] = [4, 3].map((s) => shareFrame(HOST_DRAWING, s, BENDS_TO_SHARE - s));
