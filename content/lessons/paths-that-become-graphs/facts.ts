import { FOUR_PATHS } from '#core/examples/hosts';
import { eptGraph, pairsMissing, vptGraph } from '#core/paths/graphs';
import { graphScene } from '#core/scene/paths/graph-scene';
import { tagsFor } from '#core/scene/paths/layout';
import type { Scene } from '#core/scene/scene';

const { family } = FOUR_PATHS;
const [vpt, ept] = [vptGraph(family), eptGraph(family)];

export const BOTH_GRAPHS: readonly Scene[] = [vpt, ept].map((pairs) => graphScene(tagsFor(family), pairs));

/** The numbers that the lesson quotes. */
export const FACTS = { vpt: vpt.length, ept: ept.length, lost: pairsMissing(vpt, ept).length };
