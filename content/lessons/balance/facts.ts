import { counted, italic, say } from '#core/scene/sentence';
import { PARTNERS, viewPinwheel } from './pinwheel';

/** The values in the opening figure, and the worst path under each pairing. */
export const OPENING = [3, 2, 1, 0];
export const OPENING_BENDS = PARTNERS.map((partner) => viewPinwheel(OPENING, partner).bends);

const tied = PARTNERS.map((partner) => viewPinwheel([2, 1, 1, 0], partner));

/** The three pairings of a vertex whose second and third values are equal. */
export const TIED = {
  // Three pictures side by side have no room for numbered bends, and the titles give the counts.
  scenes: tied.map(({ scene }) => ({ ...scene, marks: scene.marks.filter(({ kind }) => kind !== 'badge') })),
  titles: tied.map(({ balanced, bends }) => `${balanced ? 'Balanced' : 'Not balanced'}: ${counted(bends, 'bend')}`),
  sentence: say`${italic('b')} and ${italic('c')} tie for second place, so either may face ${italic('a')}.`,
  bends: tied[0].bends,
};
