const AS_EDGES = 'Write its edges one to a line, such as “a b”.';

/** Well-known formats that we do not read. Some would otherwise pass for an edge list. */
const FOREIGN: readonly (readonly [name: string, start: RegExp, advice?: string])[] = [
  ['a NEXUS file', /^#nexus/i, 'Paste the Newick tree from its TREES block instead.'],
  ['phyloXML', /^<[^]{0,400}?phyloxml/i, 'Save the tree as Newick instead.'],
  ['NeXML', /^<[^]{0,400}?nexml/i, 'Save the tree as Newick instead.'],
  ['GEXF', /^<[^]{0,400}?gexf/i, 'Save the graph as GraphML instead.'],
  ['an SVG picture', /^(<\?xml[^]{0,600}?)?<svg/i],
  ['a Pajek network', /^(%.*\n)*\*(vertices|network)\b/i],
  ['a Matrix Market file', /^%%MatrixMarket/i, 'Remove the line that gives its size, and the first line.'],
  ['a LEDA graph', /^(#.*\n)*LEDA\.GRAPH/],
  ['Trivial Graph Format', /^(\d+( +[^\d\s].*)?\n){2,}#[ \t]*\n\d+ \d/, 'Keep only the lines below the #.'],
  ['TikZ or LaTeX', /\\begin\{(tikzpicture|forest)\}|\\Tree ?\[|^\\node\b/],
  ['PlantUML', /^@start(uml|mindmap|wbs)/],
  ['digraph6', /^(>>digraph6<<|&[?-~]+\s*$)/, 'Save the graph as graph6 instead.'],
  ['a SMILES string', /^(?=[CNO()=]*C\(?C)(?=.*\(|C{4})[CNO()=]+\s*$/],
  ['a picture in letters', /^.*\n[ _]*(\/[ _]*\\|\/ *\|? *\\?|\\) *\n.*\w/],
];

/** A sentence that names the text's format, if it is one of these. */
export function foreignFormatOf(text: string): string | undefined {
  const head = text.trimStart().slice(0, 1 << 16);
  const [name, , advice = AS_EDGES] = FOREIGN.find(([, start]) => start.test(head)) ?? [];
  return name && `This looks like ${name}, which is not read here. ${advice}`;
}
