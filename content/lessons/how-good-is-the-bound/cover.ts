import type { Scene } from '#core/entries/scenes';
import { BENT } from './facts';

export const COVER: Scene = {
  ...BENT.onLine,
  marks: BENT.onLine.marks.filter(({ kind }) => kind !== 'text'),
};
