import { GraphBuilder } from '#core/formats/builder';
import { read as readLiteral } from './literal';

/** JSON is one of the literals. A text that begins as only JSON does is told what is wrong with it. */
export function read(text: string, graph: GraphBuilder): void {
  const start = text
    .slice(0, 1 << 16)
    .replace(/^[ \t]*(#|\/\/).*/gm, '')
    .replace(/\s/g, '');
  if (/^\[*\{"([^"\\]|\\.)*":/.test(start)) graph.claim = 'certain';
  else if (!/^\[\[["\d-]/.test(start)) graph.declineUnlessChosen(undefined, 'This is not JSON.');
  readLiteral(text, graph);
}
