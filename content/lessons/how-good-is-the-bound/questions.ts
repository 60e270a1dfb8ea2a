import { say } from '#core/entries/scenes';
import type { ChoiceQuestion } from '#core/entries/stories';

export const BOUND_QUESTION: ChoiceQuestion = {
  prompt: say`G is the VPT graph of some paths on a host tree T, with degree at most 3 and b(T) = 5. What follows about the bend number of G?`,
  options: [
    {
      text: 'It is exactly 5.',
      reason:
        'The bound belongs to the tree, not the graph. The family for k = 5 has such a tree, and its graph needs no bend.',
    },
    {
      text: 'It is at least 5.',
      reason:
        'The transformation builds a model, which shows that 5 bends are enough. It cannot show that they are needed.',
    },
    {
      text: 'It is at most 5, and may be 0.',
      right: true,
      reason:
        'The transformation gives a model with at most 5 bends on a path, and the family for k = 5 shows that the graph may need none.',
    },
    {
      text: 'It is at most 5, and at least 1.',
      reason:
        'The tree cannot be drawn without bends, but a model of G need not follow the tree. G may be an interval graph.',
    },
  ],
  hint: say`Does a model with 5 bends show that no model has fewer?`,
};
