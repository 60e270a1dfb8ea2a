import { GraphBuilder, refuseLine } from '#core/formats/builder';
import { flatRowOf, wholeNumberOf } from '#core/formats/row';

/** A Prüfer sequence. Almost any row of small numbers is one, so it is read only when asked for. */
export function read(text: string, graph: GraphBuilder): void {
  const { name, items } = flatRowOf(text, graph);
  if (/pr(u|ü|ue)fer/.test(name)) graph.claim = 'likely';
  const base = items.includes('0') ? 0 : 1;
  const code = items.map((item) => wholeNumberOf(item ?? 'null') - base);
  const size = code.length + 2;
  if (code.some((v) => v < 0 || v >= size))
    refuseLine(undefined, `A sequence of this length holds only the numbers ${base} to ${size - 1 + base}.`);
  for (let v = 0; v < size; v++) graph.add(String(v + base));
  graph.notes.add(`Vertices were numbered from ${base}.`);

  // Each entry is the neighbour of the smallest leaf left. `next` only moves up, which keeps this linear.
  const mentions = new Int32Array(size);
  for (const v of code) mentions[v]++;
  let next = mentions.indexOf(0);
  let leaf = next;
  for (const v of code) {
    graph.join(leaf, v);
    mentions[v]--;
    const isSmallestLeaf = mentions[v] === 0 && v < next;
    if (!isSmallestLeaf) next = mentions.indexOf(0, next + 1);
    leaf = isSmallestLeaf ? v : next;
  }
  graph.join(leaf, size - 1);
}
