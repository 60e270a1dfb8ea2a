import { GraphBuilder, refuseLine } from '#core/formats/builder';
import { decodeEntities } from '#core/formats/entities';
import { quote } from '#core/tree/refusal';
import type { Vertex } from '#core/tree/tree';

const HEADER = /^(?:graph|flowchart)(?: +(?:TD|TB|BT|LR|RL))? *(?:;|$)/;
const SKIPPED =
  /(?:%%|(?:subgraph|end|direction|style|classDef|class|linkStyle|click|accTitle|accDescr)(?![\w-]))[^;]*/y;
const ID = /[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*/uy;
// Every shape is some run of brackets round the text: [a], (a), ((a)), ([a]), {a}, >a], [/a/] and so on.
const SHAPE = /(?:[[({]{1,3}|>)[/\\]?(?:"([^"]*)"|([^[\](){}"]*?))[/\\]?[\])}]{1,3}/y;
const LINK =
  /(?:[<ox]?(?:--|==|-\.) [^|;]{1,200}? (?:-{2,}|={2,}|\.+-)[>ox]?(?![-=.])|<?(?:-{2,}|={2,}|-\.+-)(?:>|[ox](?= ))?|~~~)(?: *\|[^|]*\|)?/y;

/** Reads the statements on one line: groups of nodes, joined by links. */
function readLine(source: string, line: number, graph: GraphBuilder): void {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    while (/\s/.test(source.charAt(at))) at++;
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    at += match?.[0].length ?? 0;
    return match;
  };
  const group = (): Vertex[] => {
    const vertices: Vertex[] = [];
    do {
      const [id] = take(ID) ?? refuseLine(line, `expected a node, but found ${quote(source.slice(at) || 'nothing')}.`);
      const vertex = graph.named(id);
      const [, quoted, bare] = take(SHAPE) ?? [];
      const label = quoted ?? bare;
      if (label !== undefined)
        graph.labels[vertex] = decodeEntities(
          label
            .replace(/<br *\/?>/g, ' ')
            .replace(/(?<!&)#(\d+|\w+);/g, (_, name) => (/^\d/.test(name) ? `&#${name};` : `&${name};`)),
        ).trim();
      take(/:::[\w-]+/y);
      vertices.push(vertex);
    } while (take(/&/y));
    return vertices;
  };
  while (at < source.length) {
    if (!take(SKIPPED) && at < source.length && source[at] !== ';') {
      let tails = group();
      for (let link = take(LINK); link; link = take(LINK)) {
        const heads = group();
        if (link[0].startsWith('~')) graph.notes.add('Invisible links were left out.');
        else for (const tail of tails) for (const head of graph.isOverfull ? [] : heads) graph.join(tail, head, line);
        tails = heads;
      }
    }
    if (!take(/;/y) && at < source.length) refuseLine(line, `${quote(source.slice(at))} is out of place.`);
  }
}

/** A Mermaid flowchart. Without its first line, it must have something that an edge list has not. */
export function read(text: string, graph: GraphBuilder): void {
  const lines = text
    .replace(/^\s*---\n[^]*?\n---/, (frontMatter) => frontMatter.replace(/.+/g, ''))
    .split('\n')
    .map((line) => (/^\s*%%/.test(line) ? '' : line.trim()));
  const first = Math.max(0, lines.findIndex(Boolean));
  const [header] = HEADER.exec(lines[first]) ?? [];
  if (header && /--|==|-\./.test(text)) graph.claim = 'certain';
  else if (!header && !(/-->|---/.test(text) && /\w[[({]|[>-] ?\||\w & \w| -- \S+ -->/.test(text)))
    graph.declineUnlessChosen(1, 'expected “graph TD” or “flowchart LR”.');
  lines.with(first, lines[first].slice(header?.length)).forEach((source, i) => readLine(source, i + 1, graph));
}
