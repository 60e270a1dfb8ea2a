import { NONE, type Vertex } from '#core/tree/tree';
import type { Exchange } from './balance-step';
import { neighbourAt, rootModel, type Model } from './model';

// The start vertex anchors the picture, so its side gives way only to a clearly larger one.
const START_WEIGHT = 12;

/** Of the ways to make a balance step at v, the one that moves the fewest vertices. It changes no bend. */
export function lighterSide(model: Model, v: Vertex, ways: readonly Exchange[], start: Vertex): Exchange {
  const weights = ways.map((slots) =>
    slots
      .map((slot) => neighbourAt(model, v, slot))
      .flatMap((u) => (u === NONE ? [] : rootModel(model, u, v).order))
      .reduce((sum, u) => sum + (u === start ? START_WEIGHT : 1), 0),
  );
  return ways[weights.indexOf(Math.min(...weights))];
}
