import { refuseLine, type GraphBuilder } from '#core/formats/builder';
import { checkVertexCount } from '#core/tree/limits';

const HEADER = /^>>(graph6|sparse6)<</;

/** The number of vertices, and where the edges begin. Each character carries six bits. */
function sizeOf(code: string): { size: number; start: number } {
  // No tilde is followed by one character of size, one tilde by three, and two by six.
  const from = /^~{0,2}/.exec(code)?.[0].length ?? 0;
  const start = [1, 4, 8][from];
  return {
    size: [...code.slice(from, start)].reduce((size, character) => 64 * size + character.charCodeAt(0) - 63, 0),
    start,
  };
}

function denseLength(code: string): number {
  const { size, start } = sizeOf(code);
  return start + Math.ceil((size * (size - 1)) / 12);
}

function bitOf(data: string, index: number): number {
  return ((data.charCodeAt(Math.floor(index / 6)) - 63) >> (5 - (index % 6))) & 1;
}

/** graph6 lists the upper triangle of the adjacency matrix, column by column. */
function readDense(data: string, size: number, graph: GraphBuilder): void {
  let index = 0;
  for (let v = 1; v < size && !graph.isOverfull; v++)
    for (let u = 0; u < v; u++) if (bitOf(data, index++)) graph.join(u, v);
}

/** sparse6 lists a bit that moves on to the next vertex, then a vertex to jump to or to join. */
function readSparse(data: string, size: number, graph: GraphBuilder): void {
  const width = size < 2 ? 0 : 32 - Math.clz32(size - 1);
  for (let index = 0, v = 0; index + width < 6 * data.length;) {
    v += bitOf(data, index++);
    let u = 0;
    for (let left = width; left > 0; left--) u = 2 * u + bitOf(data, index++);
    if (u > v) v = u;
    else if (v < size) graph.join(u, v);
  }
}

export function read(text: string, graph: GraphBuilder): void {
  // Python and Sage show a code as a string, perhaps of bytes or inside Graph(…).
  const unquoted = (line: string): string =>
    /^(?:\w+\()?b?(['"])(.*?)(?:\\n)?\1\)?$/.exec(line)?.[2].replaceAll('\\\\', '\\') ?? line;
  const given = text.split('\n').map((line) => unquoted(line.trim()));
  const lines = given.map((line) => line.replace(HEADER, ''));
  const holdsCode = (line: string): boolean => line !== '' && !line.startsWith('#');
  const at = Math.max(0, lines.findIndex(holdsCode));
  if (HEADER.test(given[at])) graph.claim = 'certain';
  const stray = lines.findIndex((line) => holdsCode(line) && !/^:?[?-~]+$/.test(line));
  if (stray >= 0) refuseLine(stray + 1, 'a graph6 or sparse6 code holds only the characters from ? to ~.');
  const isSparse = lines[at].startsWith(':');
  const code = lines[at].slice(Number(isSparse));
  const { size, start } = sizeOf(code);
  if (code.length < start || (!isSparse && code.length !== denseLength(code))) {
    refuseLine(
      at + 1,
      `a graph6 code for ${size} vertices has ${denseLength(code)} characters, but this one has ${code.length}.`,
    );
  }
  if (!isSparse && lines.some((line) => holdsCode(line) && line[0] !== ':' && line.length !== denseLength(line)))
    graph.declineUnlessChosen(undefined, 'Not every line is a code.');
  // A word such as “Dog” can be a code by chance.
  if (!/^[A-Z][a-z]*[aeiou][a-z]*$/.test(code) || isSparse) graph.claim = 'certain';
  checkVertexCount(size);
  for (let v = 0; v < size; v++) graph.add(String(v));
  (isSparse ? readSparse : readDense)(code.slice(start), size, graph);
  graph.noteSeveral(lines.filter(holdsCode).length);
}
