import { refuseLine, type GraphBuilder } from '#core/formats/builder';
import { isNothing, phraseOf, rowsOf } from '#core/formats/words';
import { pairsIn } from './pairs';

/** The paper's S: (v_0, ∅), (v_1, p_1), … */
export function read(text: string, graph: GraphBuilder): void {
  for (const row of rowsOf(text)) {
    for (const pair of pairsIn(row)) {
      const [name, parentName] = pair.map(phraseOf);
      if (name === '') refuseLine(row.line, 'a pair must begin with the vertex that it adds.');
      const parent = graph.find(parentName);
      const vertex = graph.named(name);
      if (parent === undefined && isNothing(parentName)) continue;
      if (parent === undefined)
        graph.notes.add('A vertex comes before its parent in the sequence, so it has to wait for it.');
      graph.join(parent ?? graph.named(parentName), vertex, row.line);
    }
  }
}
