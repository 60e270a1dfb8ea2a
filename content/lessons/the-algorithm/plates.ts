import { boxAround } from '#core/entries/drawings';
import { counted, frameAround, namesIn, say, withoutActions, type Scene } from '#core/entries/scenes';
import { frameOf, stateAt, stateBefore, type Frame, type Plate, type Storyline } from '#core/entries/stories';
import { vertexNamed } from '#core/entries/trees';
import { HARMLESS_PARENT, leafFrame, WORST_PARENT } from './one-more-leaf';
import { OPENING, RUN } from './paper-run';
import { sequenceFrame, TO_BUILD } from './sequence';
import { SWEEPS } from './sweep-orders';
import { sweepStorylines } from './sweeps';
import { tiesStory } from './ties';

/** A live figure keeps room for what may come. A plate need not, but is at least as wide as it is tall. */
function cropped(scene: Scene, others: readonly Scene[] = []): Scene {
  const box = boxAround([scene, ...others].flatMap(({ vertices }) => vertices));
  return { ...withoutActions(scene), frame: frameAround(box, box.bottom - box.top + 1.3) };
}

function still({ scene, sentence }: Frame): Frame {
  return { scene: cropped(scene), sentence };
}

function ending({ frameAt, last }: Storyline): Frame {
  return still(frameAt(last));
}

function titled(title: string, { scene, sentence }: Frame): Plate {
  return { scenes: [scene], titles: [title], sentence };
}

export const LEAVES = [HARMLESS_PARENT, WORST_PARENT].map((parent) => still(leafFrame(parent)));

export const SEQUENCE = ['abc', 'abcdehgf'].map((order) =>
  still(
    sequenceFrame(
      TO_BUILD,
      [...order].map((label) => vertexNamed(TO_BUILD.tree, label)),
    ),
  ),
);

function paperRun(): Plate[] {
  const states = [stateBefore(RUN, OPENING + 1), stateAt(RUN, { step: OPENING + 1, event: 0 })];
  const [before, after] = states.map((state) => frameOf(RUN, state));
  const end = stateAt(RUN, { step: RUN.trace.steps.length, event: 0 });
  const added = namesIn(RUN.tree)(states[0].newest);
  return [
    {
      scenes: [before, after].map(({ scene }) => cropped(scene, [before.scene, after.scene])),
      titles: ['Before the first balance step', 'After it'],
      sentence: say`${added} is new. ${after.sentence}`,
    },
    titled('The end of the run', {
      scene: cropped(frameOf(RUN, { ...end, event: undefined }).scene),
      sentence: say`Every vertex is balanced, and the worst path has ${counted(end.bends, 'bend')}.`,
    }),
  ];
}

export const PAPER_PLATES = paperRun();

export const ORDERS = sweepStorylines(SWEEPS).map((storyline, i) =>
  titled(SWEEPS[i][0].toUpperCase() + SWEEPS[i].slice(1), ending(storyline)),
);

const careless = tiesStory('careless');
const careful = tiesStory('careful');

export const TIES = [
  titled('The tie', still(careless.storyline.frameAt(careless.opening + 1))),
  titled('Careless ties', ending(careless.storyline)),
  titled('Careful ties', ending(careful.storyline)),
];
