import { GraphBuilder, refuseLine } from '#core/formats/builder';
import { checkName, isCode } from '#core/formats/names';
import { checkVertexCount } from '#core/tree/limits';
import { quote } from '#core/tree/refusal';
import type { Vertex } from '#core/tree/tree';

// What `tree` and its like draw before a name, and the bullet or number of a list.
const LINE =
  /^(?<indent>(?:[\s│┃|]*(?:[├└┣┗╰][─━┬>]*|[|`+\\]-{2,}>?|[|`]-|\|_+))?[\s│┃]*)(?<bullet>(?:[-*+•◦▪]|\d+(?:\.\d+)*[.)]|\d+(?:\.\d+)+) +)?(?<name>.*)$/;

interface Item {
  readonly line: number;
  readonly depth: number;
  readonly name: string;
}

function itemsOf(text: string, graph: GraphBuilder): Item[] {
  const items: Item[] = [];
  text.split('\n').forEach((source, i) => {
    if (/^[\s│┃|]*$|^\d+ director(y|ies)(, \d+ files?)?\s*$|^\s*(# |\/\/)|^---\s*$/.test(source)) return;
    const { indent = '', name = '' } = LINE.exec(source.trimEnd())?.groups ?? {};
    if (/[├└┣┗╰]/.test(indent)) graph.claim = 'certain';
    checkVertexCount(items.push({ line: i + 1, depth: indent.replaceAll('\t', '    ').length, name }) / 2);
  });
  return items;
}

/** One name on each line, indented under its parent: an outline, a nested list, or the output of `tree`. */
export function read(text: string, graph: GraphBuilder): void {
  const items = itemsOf(text, graph);
  const tops = items.filter(({ depth }) => depth <= items[0].depth);
  if (tops.length === items.length) graph.declineUnlessChosen(undefined, 'No line is indented under another.');
  // In YAML, each vertex that has neighbours may head a list of its own.
  const joinsByName = tops.length > 1 && tops.every(({ name }) => name.endsWith(':'));
  graph.isDoubtful = tops.length > 1;

  const open: { depth: number; vertex: Vertex; childDepth?: number }[] = [];
  for (const { line, depth, name: written } of items) {
    while (open.length > 0 && open[open.length - 1].depth >= depth) open.pop();
    const parent = open.at(-1);
    if (parent) parent.childDepth ??= depth;
    if (parent && parent.childDepth !== depth) refuseLine(line, 'this is indented unlike the line of its sibling.');
    const name = /^"(.*)":?$/.exec(written)?.[1] ?? written.replace(/:$/, '');
    if (graph.claim !== 'certain' && !written.startsWith('"')) {
      const words = checkName(name, line, graph).split(/[\s,;]+| ?- ?/);
      if (!name || (words.length > 1 && words.every(isCode)) || /: | [+*<>] /.test(name))
        graph.declineUnlessChosen(line, `${quote(name)} is not one name.`);
    }
    const vertex = joinsByName ? graph.named(name) : graph.add(name);
    if (parent) graph.join(parent.vertex, vertex, line);
    open.push({ depth, vertex });
  }
  // An edge list whose first line lost its indent in copying has two words on every line, and they recur.
  const words = items.map(({ name }) => name.split(/[\s,;]+/));
  const ends = new Set(words.map((pair) => pair[1]));
  if (
    graph.claim !== 'certain' &&
    words.every(({ length }) => length === 2) &&
    words.some(([start]) => ends.has(start))
  )
    graph.claim = 'possible';
}
