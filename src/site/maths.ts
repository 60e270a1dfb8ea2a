import type { KatexOptions } from 'katex';

const TONES = ['fresh', 'focus', 'bend', 'picked', 'witness'];

/** `\M` is the paper's model; `\focus{…}` and its like colour part of a formula as the drawings do. */
export const KATEX_OPTIONS: KatexOptions = {
  macros: {
    '\\M': '\\mathcal{M}',
    ...Object.fromEntries(TONES.map((tone) => [`\\${tone}`, `\\htmlClass{tone-${tone}}{#1}`])),
  },
  trust: ({ command }) => command === '\\htmlClass',
  strict: (code) => (code === 'htmlExtension' ? 'ignore' : 'error'),
};
