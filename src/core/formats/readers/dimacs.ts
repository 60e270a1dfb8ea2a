import { refuseLine, type GraphBuilder } from '#core/formats/builder';
import { checkVertexCount, withCommas } from '#core/tree/limits';

const COMMENT = /^(c(\s|$)|$)/;
const PROBLEM = /^p\s+[a-z]+\s+(\d+)\s+(\d+)$/i;
// DIMACS puts a letter before each edge and may put a weight after it. PACE gives the two ends alone.
const EDGE = /^(?:[ea]\s+)?(\d+)\s+(\d+)(\s+-?[\d.]+)?$/;
const VERTEX_WEIGHT = /^n\s+\d+\s+\S+$/;

/** The lines that are no comments, with their numbers. */
function* statementsOf(text: string): Generator<{ line: number; statement: string }> {
  let line = 0;
  for (const [row] of text.matchAll(/^.*$/gm)) {
    line++;
    const statement = row.trim();
    if (!COMMENT.test(statement)) yield { line, statement };
  }
}

/** DIMACS and PACE: a line such as “p edge 7 6”, and then edges between the vertices 1 to n. */
export function read(text: string, graph: GraphBuilder): void {
  const statements = statementsOf(text);
  const first = statements.next().value;
  const problem = PROBLEM.exec(first?.statement ?? '');
  if (!problem) refuseLine(first?.line, 'expected a line such as “p edge 7 6”.');
  const size = Number(problem[1]);
  const announcedEdges = Number(problem[2]);
  checkVertexCount(size);

  let listedEdges = 0;
  for (const { line, statement } of statements) {
    if (VERTEX_WEIGHT.test(statement)) continue;
    const edge = EDGE.exec(statement);
    if (!edge) refuseLine(line, 'expected an edge such as “e 1 2”.');
    // Without a letter, the lines may be a plain edge list under a title, which may count from 0.
    if (/^[ea]/.test(statement)) graph.claim = 'certain';
    const ends = [Number(edge[1]), Number(edge[2])];
    if (ends.some((end) => end < 1 || end > size)) refuseLine(line, `the vertices are numbered from 1 to ${size}.`);
    if (edge[3]) graph.notes.add('The third number of each edge was taken as its weight, and ignored.');
    graph.join(graph.named(String(ends[0])), graph.named(String(ends[1])), line);
    listedEdges++;
  }
  graph.claim = 'certain';
  for (let v = 1; v <= size; v++) graph.named(String(v));
  if (listedEdges !== announcedEdges)
    graph.notes.add(`The file announces ${withCommas(announcedEdges)} edges, but lists ${withCommas(listedEdges)}.`);
}
