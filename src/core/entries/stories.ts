// Frames in order: storylines, proofs, runs and questions.
export type { ChoiceQuestion, NumbersQuestion } from '#core/exercises/checks';
export { FIRST_VIEW } from '#core/links/recipe';
export { byHandFrame } from '#core/story/by-hand';
export { certificateFrame } from '#core/story/certificate';
export { explainLeastValue, linearStoryline } from '#core/story/linear-method';
export type { Meaning, ProofFrame } from '#core/story/proof';
export { aheadMarks, checkBalance, waysOn } from '#core/story/reasons';
export { frameOf, runStoryline } from '#core/story/run/frames';
export { stateAt, stateBefore, type RunState } from '#core/story/run/state';
export { storylineOf, type Frame, type ListedFrame, type Plate, type Storyline } from '#core/story/storyline';
export { atStep, stopsOf } from '#core/story/stops';
