// Writers for the notations that people paste, with none of the project's code. Each takes the parents of vertices
// 0 to n − 1 (the root, 0, has -1) and a name for each. `numbered` ones write numbers instead of the names.

const childrenIn = (parents) => (v) => parents.flatMap((parent, u) => (parent === v ? [u] : []));
const lines = (rows) => rows.join('\n');

function parts(parents, names) {
  const children = childrenIn(parents);
  const all = [...parents.keys()];
  const around = (v) => [...(v > 0 ? [parents[v]] : []), ...children(v)];
  const pairs = all.slice(1).map((v) => [parents[v], v]);
  return {
    all,
    n: parents.length,
    children,
    around,
    pairs,
    /** Each edge written by `write`, with its two names. */
    each: (write, between = '\n') => pairs.map(([u, v], i) => write(names[u], names[v], i)).join(between),
    /** The tree from the root down, each vertex written with what its children came to. */
    fold: function fold(write, v = 0, depth = 0) {
      return write(
        names[v],
        children(v).map((u) => fold(write, u, depth + 1)),
        depth,
      );
    },
    matrix: (one = '1', zero = '0') => all.map((u) => all.map((v) => (around(u).includes(v) ? one : zero))),
    quoted: (vertices) => vertices.map((v) => `'${names[v]}'`).join(', '),
    names,
    parents,
  };
}

const NAMED = {
  'tight arrows on one line': ({ each }) => each((a, b) => `${a}->${b}`, ' '),
  'spaced arrows with commas': ({ each }) => each((a, b) => `${a} -> ${b}`, ', '),
  'arrows with weights in brackets': ({ each }) => each((a, b, i) => `${a} -> ${b} (${i + 1})`),
  'arrows with attributes': ({ each }) => each((a, b) => `${a} -- ${b} [weight=2, color=red];`),
  'pairs with commas between them': ({ each }) => each((a, b) => `${a} ${b}`, ', '),
  'an edge list whose first line lost its indent': ({ each }) => each((a, b) => `${a} ${b}`, '\n    '),
  'child and parent': ({ each, names }) => `${names[0]} None\n${each((a, b) => `${b} ${a}`)}`,
  'Python tuples in a call': ({ each }) => `G = nx.Graph([${each((a, b) => `('${a}', '${b}')`, ', ')}])`,
  'a Python script': ({ each }) =>
    `import networkx as nx\nG = nx.Graph()\nG.add_edges_from([${each((a, b) => `("${a}", "${b}")`, ',\n ')}])`,
  'one call for each edge': ({ each }) => each((a, b) => `g.add_edge('${a}', '${b}')`),
  'a tuple of tuples': ({ each }) => `(${each((a, b) => `('${a}', '${b}')`, ', ')})`,
  'edges with data': ({ each }) => `EdgeDataView([${each((a, b) => `('${a}', '${b}', {'weight': 1})`, ', ')}])`,
  'a defaultdict of sets': ({ all, names, around, quoted }) =>
    `defaultdict(<class 'set'>, {${all.map((v) => `'${names[v]}': {${quoted(around(v))}}`).join(', ')}})`,
  'a dict of dicts': ({ all, names, around }) =>
    JSON.stringify(
      Object.fromEntries(
        all.map((v) => [names[v], Object.fromEntries(around(v).map((u) => [names[u], { weight: 2 }]))]),
      ),
    ),
  'a dict of weights': ({ all, names, children }) =>
    `{${all.map((v) => `'${names[v]}': {${children(v).map((u) => `'${names[u]}': 3`)}}`)}}`,
  'a dict of weighted lists': ({ all, names, around }) =>
    `{${all.map((v) => `'${names[v]}': [${around(v).map((u) => `('${names[u]}', 4)`)}]`)}}`,
  'a dict of parents': ({ each, names }) => `parent = {'${names[0]}': None, ${each((a, b) => `'${b}': '${a}'`, ', ')}}`,
  'a JavaScript object': ({ all, names, children, quoted }) =>
    `const tree = {\n${lines(all.map((v) => `  ${names[v]}: [${quoted(children(v))}], // a comment`))}\n};`,
  'nested JavaScript objects': ({ fold }) =>
    `export const data = ${fold((name, below) => `{name: '${name}', children: [${below}]}`)};`,
  'nested keys': ({ fold }) => `{${fold((name, below) => `"${name}": {${below}}`)}}`,
  'nested lists': ({ fold }) => fold((name, below) => `['${name}'${below.map((child) => `, ${child}`).join('')}]`),
  'nested tuples': ({ fold }) => fold((name, below) => `('${name}', [${below}])`),
  'nested constructors': ({ fold }) => `t = ${fold((name, below) => `Node('${name}', [${below}])`)}`,
  'Mathematica rules': ({ each }) => `TreeGraph[{${each((a, b) => `${a} -> ${b}`, ', ')}}, VertexLabels -> "Name"]`,
  'Mathematica in full form': ({ each, names }) =>
    `Graph[{${names}}, {${each((a, b) => `UndirectedEdge[${a}, ${b}]`, ', ')}}]`,
  'Mathematica as copied': ({ each }) => `Out[3]= {${each((a, b) => `${a} \\[UndirectedEdge] ${b}`, ', ')}}`,
  'sets in LaTeX': ({ each, names }) => `$V = \\{${names}\\}$, $E = \\{${each((a, b) => `\\{${a}, ${b}\\}`, ', ')}\\}$`,
  'a pair of sets': ({ each, names }) => `T = ({${names}}, {${each((a, b) => `{${a},${b}}`, ', ')}})`,
  'a pandas matrix': ({ matrix, names }) =>
    lines([`    ${names.join('  ')}`, ...matrix('1.0', '0.0').map((row, v) => `${names[v]}  ${row.join('  ')}`)]),
  'an R matrix as CSV': ({ matrix, names }) =>
    lines([`"",${names.map((name) => `"${name}"`)}`, ...matrix().map((row, v) => `"${names[v]}",${row}`)]),
  'a matrix from a spreadsheet': ({ matrix, names }) =>
    lines([`\t${names.join('\t')}`, ...matrix().map((row, v) => [names[v], ...row].join('\t'))]),
  'a pandas table': ({ each }) => `,u,v\n${each((a, b, i) => `${i},${a},${b}`)}`,
  'a printed pandas table': ({ each }) => `  source target\n${each((a, b, i) => `${i}  ${a}  ${b}`)}`,
  'an R table': ({ each }) => `"","V1","V2"\n${each((a, b, i) => `"${i + 1}","${a}","${b}"`)}`,
  'an index of children': ({ each, names }) => `,parent\n${names[0]},\n${each((a, b) => `${b},${a}`)}`,
  'a Markdown table': ({ each }) => `| from | to |\n|---|---|\n${each((a, b) => `| ${a} | ${b} |`)}`,
  'lists after arrows': ({ all, names, around }) =>
    lines(
      all.map(
        (v) =>
          `${names[v]} -> ${around(v)
            .map((u) => names[u])
            .join(' ')}`,
      ),
    ),
  'lists in braces': ({ all, names, children }) =>
    lines(
      all.map(
        (v) =>
          `${names[v]}: {${children(v)
            .map((u) => names[u])
            .join(', ')}}`,
      ),
    ),
  'lists on one line': ({ all, names, around }) =>
    all
      .map(
        (v) =>
          `${names[v]}: ${around(v)
            .map((u) => names[u])
            .join(', ')}`,
      )
      .join('; '),
  'linked lists': ({ all, names, around }) =>
    lines(all.map((v) => [v, ...around(v)].map((u) => names[u]).join(' -> '))),
  'an outline with tabs': ({ fold }) => fold((name, below, depth) => lines(['\t'.repeat(depth) + name, ...below])),
  'a numbered list': ({ fold }) => fold((name, below, depth) => lines([`${'   '.repeat(depth)}1. ${name}`, ...below])),
  'nested YAML': ({ fold }) => fold((name, below, depth) => lines([`${'  '.repeat(depth)}${name}:`, ...below])),
  'tree in ASCII': ({ fold }) =>
    `${fold((name, below, depth) => lines([(depth ? `${'|   '.repeat(depth - 1)}|-- ` : '') + name, ...below]))}\n\n3 directories, 4 files`,
  'tree on Windows': ({ fold }) =>
    fold((name, below, depth) => lines([(depth ? `${'│   '.repeat(depth - 1)}├───` : '') + name, ...below])),
  'bracket notation': ({ fold }) => fold((name, below) => name + (below.length ? `(${below.join(', ')})` : '')),
  'a bracket for each child': ({ fold }) => fold((name, below) => name + below.map((child) => `(${child})`).join('')),
  'Mermaid with shapes and texts': ({ pairs, names }) =>
    `\`\`\`mermaid\ngraph LR;\n%% a comment\n${lines(pairs.map(([u, v], i) => `n${u}(("${names[u]}")) ${['-->|yes|', '-- no -->', '---', '-.->', '==>'][i % 5]} n${v}[${names[v]}];`))}\nstyle n0 fill:#f9f\n\`\`\``,
  'Mermaid without its first line': ({ pairs, names }) =>
    lines(pairs.map(([u, v]) => `n${u}[${names[u]}] --> n${v}[${names[v]}]`)),
  'GML on one line': ({ all, names, pairs }) =>
    `Creator "x" graph [ directed 1 ${all.map((v) => `node [ id ${v} label "${names[v]}" graphics [ x 1.5 ] ]`).join(' ')} ${pairs.map(([u, v]) => `edge [ source ${u} target ${v} ]`).join(' ')} ]`,
  'igraph in R': ({ each, n }) =>
    `IGRAPH 3f2a91c UN-- ${n} ${n - 1} -- \n+ attr: name (v/c)\n+ edges from 3f2a91c (vertex names):\n[1] ${each((a, b) => `${a} --${b}`, ' ')}`,
};

const NUMBERED = {
  'a matrix with commas': ({ matrix }) => lines(matrix()),
  'a matrix below its size': ({ matrix, n }) => lines([n, ...matrix().map((row) => row.join(' '))]),
  'a matrix of weights': ({ matrix }) => lines(matrix('2.5').map((row) => row.join(' '))),
  'a matrix in JSON': ({ matrix }) => JSON.stringify(matrix(1, 0)),
  'a matrix in NumPy': ({ matrix }) =>
    `A = np.array([${matrix()
      .map((row) => `[${row.join(', ')}]`)
      .join(',\n   ')}], dtype=int)`,
  'a matrix in Sage': ({ matrix }) => lines(matrix().map((row) => `[${row.join(' ')}]`)),
  'a matrix in MATLAB': ({ matrix }) =>
    `A = [${matrix()
      .map((row) => row.join(' '))
      .join('; ')}];`,
  'a matrix in C': ({ matrix, n }) => `int a[${n}][${n}] = {${matrix().map((row) => `{${row}}`)}};`,
  'a matrix in R': ({ matrix, all }) =>
    lines([
      `     ${all.map((v) => `[,${v + 1}]`).join(' ')}`,
      ...matrix().map((row, v) => `[${v + 1},]    ${row.join('    ')}`),
    ]),
  'a matrix in LaTeX': ({ matrix }) =>
    `\\begin{bmatrix}\n${matrix()
      .map((row) => row.join(' & '))
      .join(' \\\\\n')}\n\\end{bmatrix}`,
  'a parent array': ({ parents }) => parents.join(' '),
  'a parent array with None': ({ parents }) => `[None, ${parents.slice(1).join(', ')}]`,
  'a named parent array from 1': ({ parents }) => `parent = [${parents.map((parent) => parent + 1)}]`,
  'contest parents with the root': ({ parents, n }) => `${n}\n${parents.map((parent) => parent + 1).join(' ')}`,
  'contest cases': ({ pairs, n }) => `2\n${n}\n${lines(pairs.map(([u, v]) => `${u + 1} ${v + 1}`))}\n2\n1 2`,
  'contest queries': ({ pairs, n }) => `${n}\n${lines(pairs.map(([u, v]) => `${u + 1} ${v + 1}`))}\n2\n1 2\n2 3`,
  'neighbours by number': ({ all, around }) => `vector<vector<int>> adj = {${all.map((v) => `{${around(v)}}`)}};`,
  'children by number': ({ all, children }) => JSON.stringify(all.map(children)),
  'pairs in Java': ({ pairs }) => `int[][] edges = new int[][]{${pairs.map((pair) => `{${pair}}`)}};`,
  'pairs in NumPy': ({ pairs }) => `[${pairs.map((pair) => `[${pair.join(' ')}]`).join('\n ')}]`,
  'a networkx adjlist': ({ all, children }) =>
    lines(['#made by a script', ...all.map((v) => [v, ...children(v)].join(' '))]),
  'lists with a word before each vertex': ({ all, around }) =>
    lines(all.map((v) => `Vertex ${v}: ${around(v).join(' ')}`)),
  'hyphens, two a line': ({ pairs }) => pairs.map((pair, i) => pair.join('-') + (i % 2 ? '\n' : ' ')).join(''),
};

const binary = ({ children, names }) =>
  function node(write, none, v = 0) {
    const [left, right] = [0, 1].map((side) =>
      children(v)[side] === undefined ? none : node(write, none, children(v)[side]),
    );
    return write(names[v], left, right);
  };

const BINARY = {
  'left and right in JSON': (tree) =>
    binary(tree)((name, left, right) => `{"value": "${name}", "left": ${left}, "right": ${right}}`, 'null'),
  'TreeNode calls': (tree) =>
    binary(tree)((name, left, right) => `TreeNode("${name}", left=${left}, right=${right})`, 'None'),
  'left and right in a table': ({ all, names, children }) =>
    lines([
      'Node;Left;Right',
      ...all.map((v) => [v, ...[0, 1].map((side) => children(v)[side])].map((u) => names[u] ?? '-').join(';')),
    ]),
  'left and right with full stops': ({ all, names, children, n }) =>
    lines([
      n,
      ...all.map((v) => [v, ...[0, 1].map((side) => children(v)[side])].map((u) => names[u] ?? '.').join(' ')),
    ]),
  'level order': ({ children, names }) => {
    const order = [0];
    for (const v of order) if (v !== undefined) order.push(children(v)[0], children(v)[1]);
    return `root = [${order.map((v) => (v === undefined ? 'null' : `"${names[v]}"`))}]`;
  },
};

export const NOTATIONS = [
  [NAMED, { mostChildren: 3, keepsNames: true }],
  [NUMBERED, { mostChildren: 3, keepsNames: false }],
  [BINARY, { mostChildren: 2, keepsNames: true }],
].flatMap(([writers, traits]) =>
  Object.entries(writers).map(([title, write]) => ({
    title,
    ...traits,
    write: (parents, names) => write(parts(parents, names)),
  })),
);
