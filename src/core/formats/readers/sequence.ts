import { refuseLine, type GraphBuilder } from '#core/formats/builder';
import { pairsIn } from '#core/formats/lines/pairs';
import { nameOf, phraseOf, rowsOf } from '#core/formats/lines/words';
import { isNothing } from '#core/formats/names';

/** The paper's S: (v_0, ∅), (v_1, p_1), … */
export function read(text: string, graph: GraphBuilder): void {
  for (const row of rowsOf(text)) {
    for (const pair of pairsIn(row)) {
      const [name, parentName] = pair.map((words) =>
        isNothing(phraseOf(words)) ? phraseOf(words) : nameOf(words, row.line, graph),
      );
      if (graph.labels.length === 0 && (!isNothing(parentName) || /^\([^()]*\)\s*;\s*$/.test(text.trim())))
        graph.declineUnlessChosen(row.line, 'the first pair must have ∅ as its parent.');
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
