import { say, stress, valueMarks } from '#core/entries/scenes';
import type { Frame } from '#core/entries/stories';
import { dotScene } from './growth';
import { cutHalves, ROOTS, type HostDrawing } from './halves';

export const BENDS_TO_SHARE = 5;

/** Full binary trees of heights s and t at the ends of one edge, and what they cost. */
export function shareFrame(host: HostDrawing, s: number, t: number): Frame {
  const [z, other] = ROOTS;
  const { halves, present, drawing } = cutHalves(host, [t, s]);
  return {
    scene: dotScene(drawing, present, {
      summary: `An edge joins full binary trees of heights ${s} and ${t}.`,
      marks: [
        { kind: 'highlight', path: ROOTS, tone: 'witness' },
        ...valueMarks(z, [{ neighbour: other, value: s }], 'witness'),
        ...valueMarks(other, [{ neighbour: z, value: t }], 'witness'),
      ],
      vertex: (v) => ({ ringed: ROOTS.includes(v) }),
    }),
    sentence: say`This edge forces ${stress('witness', `${s} + ${t} = ${s + t}`)}, with ${halves[1].length} + ${halves[0].length} = ${present.length} vertices.`,
  };
}
