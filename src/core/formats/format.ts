/** Every format that can be read: its name in links and on the command line, and what it is called in a sentence. */
export const FORMATS = {
  edges: 'an edge list',
  table: 'a table',
  adjacency: 'an adjacency list',
  sequence: 'the paper’s sequence',
  newick: 'Newick',
  dot: 'DOT',
  graphml: 'GraphML',
  json: 'JSON',
  graph6: 'graph6 or sparse6',
} as const;

export type Format = keyof typeof FORMATS;
