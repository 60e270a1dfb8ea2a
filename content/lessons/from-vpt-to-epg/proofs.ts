import { certify } from '#core/entries/bends';
import { bendsOfPath, copiedPaths, doubled, epgModel, familyFromEnds, midpoint } from '#core/entries/graphs';
import {
  band,
  bandsOver,
  called,
  hostLayout,
  lineMeaning,
  meetingOf,
  pathMeaning,
  pathsScene,
  roadWidth,
  tagOf,
  vertexMeaning,
  withBends,
  type PathsLook,
} from '#core/entries/path-pictures';
import { counted, italic, say, stress, type Mark, type Scene } from '#core/entries/scenes';
import type { Meaning, ProofFrame } from '#core/entries/stories';
import { hostFrom, vertexNamed } from '#core/entries/trees';

const u = italic('u');
const v = italic('v');

/** Why stretching joins exactly the paths that share a vertex. */
export function sameGraph(): ProofFrame[] {
  const host = hostFrom('u-v u-b u-a v-c', ['a u v c', '. b . .'], 'a-u b-u c-v');
  // Blue would be taken for an auxiliary path.
  const tags = [...'ABC'].map((name, path) => ({ ...tagOf([1, 2, 8][path]), name }));
  const layout = hostLayout(host, epgModel(host), tags);
  const copies = copiedPaths(host);
  const [A, B, C] = tags.map(called);
  const owned = (label: string): Mark[] => {
    const at = vertexNamed(host.tree, label);
    const halves = host.tree.neighbours[at].map((other) => [doubled(host, at), midpoint(host, at, other)]);
    return bandsOver(`owned by ${label}`, halves, 'witness', roadWidth(layout), 0.25);
  };
  const draw = (look: PathsLook): Scene => pathsScene(layout, { ground: 'model', ...look });
  const symbols = {
    u: vertexMeaning('A vertex of degree 3.', layout, [vertexNamed(host.tree, 'u')]),
    v: vertexMeaning('A neighbour of u.', layout, [vertexNamed(host.tree, 'v')]),
    A: pathMeaning('A path from a to u.', layout, [0], copies),
    B: pathMeaning('A path from b to u.', layout, [1], copies),
    C: pathMeaning('A path from c to v.', layout, [2], copies),
  };
  const stretching = (...paths: number[]): PathsLook['shown'] =>
    copies.map((copy, path) => (paths.includes(path) ? layout.paths[path] : copy));
  return [
    {
      scene: draw({ shown: copies, marks: owned('u'), summary: 'The three half-edges at u are shaded.' }),
      sentence: say`${u} owns ${stress('witness', 'three half-edges')}.`,
      symbols,
    },
    {
      scene: draw({ shown: copies, marks: owned('u'), lit: [0, 1] }),
      sentence: say`${A} and ${B} share ${u}. They are not yet stretched.`,
      symbols,
      answered: {
        scene: draw({ shown: stretching(0, 1), lit: [0, 1], marks: meetingOf(layout, 'EPG', [0, 1]).marks }),
        sentence: say`Stretched, ${A} and ${B} share ${stress('picked', 'a half-edge')}.`,
      },
    },
    {
      scene: draw({ shown: stretching(0, 1), lit: [0, 2] }),
      sentence: say`${C} is still to be stretched.`,
      symbols,
      answered: {
        scene: draw({
          lit: [0, 2],
          marks: [...owned('v'), band('touch', [{ x: 3, y: 0 }], 'picked', 0.55)],
          summary: 'The two half-edges at v are shaded.',
        }),
        sentence: say`${A} touches ${C} at ${stress('picked', 'a midpoint')}, but stays out of ${stress('witness', say`the half-edges of ${v}`)}.`,
      },
    },
  ];
}

/** Why no stretched path has more than b(T) bends. */
export function withinTheBound(): ProofFrame[] {
  const host = hostFrom('u-v u-x u-a v-y v-c', ['a u v c', '. x y .'], 'u-v');
  const layout = hostLayout(host, epgModel(host), [{ name: 'P', tone: 'ink' }]);
  const [longer] = copiedPaths({ ...host, family: familyFromEnds(host.tree, 'x-y') });
  const bends = stress('bend', counted(bendsOfPath(layout.paths[0]), 'bend'));
  const stretched = (marks: readonly Mark[] = [], summary?: string): Scene =>
    withBends(pathsScene(layout, { ground: 'model', marks, summary }), layout, 0);
  const withLonger = stretched(
    [
      band('Q', longer, 'focus', 0.42, 0.3),
      { kind: 'text', at: { x: 4.55, y: 1.5 }, text: 'Q', tone: 'focus', size: 0.4 },
    ],
    'The path Q runs from x through u and v to y.',
  );
  const named = (label: string, means: string): [string, Meaning] => [
    label,
    vertexMeaning(means, layout, [vertexNamed(host.tree, label)]),
  ];
  const symbols = {
    ...Object.fromEntries([
      ...[...'uv'].map((label) => named(label, 'An end of P before the stretch.')),
      ...[...'xy'].map((label) => named(label, 'The next vertex beyond a stretched end.')),
    ]),
    P: pathMeaning('The stretched path.', layout, [0]),
    Q: lineMeaning('P, carried on to x and y.', [longer], 0.5),
  };
  return [
    { scene: stretched(), sentence: say`P was straight. Stretched, it has ${bends}.`, symbols },
    { scene: withLonger, sentence: say`${stress('focus', 'Q')} has ${bends} too.`, symbols },
    {
      scene: withLonger,
      sentence: say`${stress('focus', 'Q')} is a path of this tree, where b(T) = ${certify(host.tree).bends}.`,
      symbols,
    },
  ];
}
