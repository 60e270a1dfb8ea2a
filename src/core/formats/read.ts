import { checkByteCount } from '#core/tree/limits';
import { Refusal } from '#core/tree/refusal';
import type { Tree } from '#core/tree/tree';
import { validateTree } from '#core/tree/validate';
import { GraphBuilder } from './builder';
import { decode, normalise } from './decode';
import { guessFormat } from './detect';
import { FORMATS, type Format } from './format';
import * as edges from './readers/edges';
import * as graph6 from './readers/graph6';

export interface Reading {
  readonly tree: Tree;
  readonly format: Format;
  /** Every guess that was made and all that was left out, for the reader to see. */
  readonly notes: readonly string[];
}

// Each parser is fetched only when a text needs it; detection needs two of them anyway.
const READERS: Record<Format, () => Promise<{ read(text: string, graph: GraphBuilder): void }>> = {
  edges: async () => edges,
  table: () => import('./readers/table'),
  adjacency: () => import('./readers/adjacency'),
  sequence: () => import('./readers/sequence'),
  newick: () => import('./readers/newick'),
  dot: () => import('./readers/dot'),
  graphml: () => import('./readers/graphml'),
  json: () => import('./readers/json'),
  graph6: async () => graph6,
};

async function readAs(text: string, format: Format): Promise<Reading | Refusal> {
  const { read } = await READERS[format]();
  const graph = new GraphBuilder();
  try {
    if (/\S/.test(text)) read(text, graph);
    return { tree: validateTree(graph), format, notes: [...graph.notes] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.cause === 'empty' ? error : new Refusal(error.cause, `${error.message} (Read as ${FORMATS[format]}.)`);
  }
}

/** The tree in a text or a file, in the given format or the one that its content suggests. Throws a `Refusal`. */
export async function readTree(input: string | Uint8Array, format?: Format): Promise<Reading> {
  checkByteCount(input.length);
  const decoded = typeof input === 'string' ? { text: input } : decode(input);
  const text = normalise(decoded.text);
  const [likeliest, rival] = format ? [format] : guessFormat(text);
  const reading = await readAs(text, likeliest);
  const other = rival && (await readAs(text, rival));
  const isAmbiguous =
    other && 'tree' in other && (reading instanceof Refusal || other.tree.labels.length !== reading.tree.labels.length);
  const doubt = isAmbiguous
    ? [`This can also be read as ${FORMATS[other.format]}, giving a tree of size ${other.tree.labels.length}.`]
    : [];
  if (reading instanceof Refusal) throw new Refusal(reading.cause, [reading.message, ...doubt].join(' '));
  return { ...reading, notes: [...(decoded.note ? [decoded.note] : []), ...reading.notes, ...doubt] };
}
