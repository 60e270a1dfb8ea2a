import { epgGraph, pairsMissing, sharedPath, vptGraph, type Pair } from '#core/paths/graphs';
import { isSamePlace, mostBendsOf, type GridPath } from '#core/paths/grid-path';
import { doubled, midpoint, type Host } from '#core/paths/host';
import { epgModel } from '#core/paths/transformation';
import { graphScene } from '#core/scene/paths/graph-scene';
import { called, hostLayout } from '#core/scene/paths/layout';
import { meetingOf } from '#core/scene/paths/meeting';
import { inInk, listedPaths } from '#core/scene/paths/on-paper';
import { pathsScene, type PathsLook } from '#core/scene/paths/paths-scene';
import type { SceneVertex } from '#core/scene/scene';
import { counted, listOf, namesIn, say, titleOf } from '#core/scene/sentence';
import { adding } from '#core/scene/tree-scene';
import type { Edge, Vertex } from '#core/tree/tree';
import type { Picture, Problem } from './problem';

export interface StretchAnswer {
  /** For each path, the vertices towards which it is stretched by half an edge. */
  readonly toward: readonly (readonly Vertex[])[];
  /** The path in hand. */
  readonly path: number;
}

/** Stretch ends to midpoints until the EPG graph equals the VPT graph. Any stretches that do it are right. */
export function stretchEndsProblem(host: Host): Problem<StretchAnswer> {
  const { tree, family } = host;
  const name = namesIn(tree);
  const wanted = vptGraph(family);
  const bare = hostLayout(host);
  const { tags } = bare;

  /** The edges that lead on from the ends of a path, each as the end and the vertex beyond it. */
  const waysOn = (path: number): Edge[] =>
    [...new Set([family[path][0], family[path][family[path].length - 1]])].flatMap((end) =>
      tree.neighbours[end].filter((v) => !family[path].includes(v)).map((v): Edge => [end, v]),
    );
  const taken = ({ toward }: StretchAnswer, path: number): Edge[] =>
    waysOn(path).filter(([, v]) => toward[path].includes(v));
  const stretched = (answer: StretchAnswer): GridPath[] =>
    family.map((vertices, path) =>
      taken(answer, path).reduce<GridPath>(
        (points, [end, v]) =>
          isSamePlace(points[0], doubled(host, end))
            ? [midpoint(host, end, v), ...points]
            : [...points, midpoint(host, end, v)],
        vertices.map((v) => doubled(host, v)),
      ),
    );

  function draw(answer: StretchAnswer, look: PathsLook = {}, missing: readonly Pair[] = []): Picture[] {
    const paths = stretched(answer);
    const handles = waysOn(answer.path).map(([end, v]): SceneVertex => {
      const isTaken = answer.toward[answer.path].includes(v);
      return {
        id: -1 - v,
        label: isTaken ? '−' : '+',
        ...midpoint(host, end, v),
        shape: 'ghost',
        tone: 'picked',
        action: `${isTaken ? 'Stop stretching' : 'Stretch'} ${tags[answer.path].name} from ${titleOf(tree, end)} towards ${titleOf(tree, v)}`,
      };
    });
    const scene = pathsScene(hostLayout(host, paths), { ground: 'model', ...look });
    return [
      { scene: adding(scene, { vertices: handles }) },
      {
        title: 'EPG graph so far',
        scene: graphScene(tags, epgGraph(paths), {
          missing,
          vertex: (path) => ({ action: `Take path ${tags[path].name}`, ringed: path === answer.path }),
        }),
      },
    ];
  }

  /** An end goes one way at most, so a new stretch takes the place of an old one. A lone vertex is two ends. */
  function toggled(answer: StretchAnswer, v: Vertex): StretchAnswer {
    const { toward, path } = answer;
    const mine = toward[path];
    const sameEnd = waysOn(path).filter(([end]) => tree.neighbours[end].includes(v));
    const kept = family[path].length === 1 ? mine.slice(-1) : mine.filter((u) => !sameEnd.some(([, w]) => w === u));
    return { path, toward: toward.with(path, mine.includes(v) ? mine.filter((u) => u !== v) : [...kept, v]) };
  }

  const blank: StretchAnswer = {
    toward: family.map(() => []),
    path: [...family.keys()].find((path) => waysOn(path).length > 0) ?? 0,
  };
  const model = epgModel(host);
  const solution: StretchAnswer = {
    ...blank,
    toward: model.map((points, path) =>
      waysOn(path).flatMap(([end, v]) =>
        points.some((point) => isSamePlace(point, midpoint(host, end, v))) ? [v] : [],
      ),
    ),
  };
  const lost = pairsMissing(wanted, epgGraph(stretched(blank)));
  const crowded = [...new Set(lost.map(([i, j]) => sharedPath(family[i], family[j])[0]))];
  const task =
    'Stretch ends to midpoints until every two paths that share a vertex of the tree also share a grid edge.';

  return {
    prompt: say`${task} Choose a path, then pick a + to stretch it there.`,
    blank,
    view: (answer) => ({
      pictures: draw(answer),
      fields: [
        { kind: 'buttons', id: 'path', label: say`Path`, options: tags.map(called), chosen: [answer.path] },
        {
          kind: 'buttons',
          id: 'way',
          label: say`Stretch`,
          options: waysOn(answer.path).map(([end, v]) => say`${name(end)} → ${name(v)}`),
          chosen: waysOn(answer.path).flatMap(([, v], i) => (answer.toward[answer.path].includes(v) ? [i] : [])),
        },
      ],
      status:
        waysOn(answer.path).length === 0
          ? say`${called(tags[answer.path])} runs from leaf to leaf, so it cannot be stretched.`
          : say`You are stretching ${called(tags[answer.path])}.`,
    }),
    act(answer, action) {
      if (action.kind === 'field' && action.id === 'way')
        return toggled(answer, waysOn(answer.path)[action.value ?? 0][1]);
      if (action.kind === 'field') return { ...answer, path: action.value ?? 0 };
      if (action.kind !== 'vertex') return answer;
      return action.picture === 0 ? toggled(answer, -1 - action.id) : { ...answer, path: action.id };
    },
    grade(answer) {
      const paths = stretched(answer);
      // A stretch stays within half an edge of its end, so it can never join two paths that should be apart.
      const [pair] = pairsMissing(wanted, epgGraph(paths));
      if (pair) {
        const { marks, sentence } = meetingOf(bare, 'EPG', pair, paths);
        return { right: false, reason: sentence, pictures: draw(answer, { lit: pair, marks }, [pair]) };
      }
      return {
        right: true,
        reason: say`The EPG graph equals the VPT graph, and the most on any path is ${counted(mostBendsOf(paths), 'bend')}.`,
        pictures: draw(answer),
      };
    },
    hints: [
      say`Look for two paths that meet in just one vertex. One of them ends there.`,
      say`If every path at a vertex uses two of its half-edges, or the only one at a leaf, then any two of them share one.`,
      say`Before any stretching, paths meet without sharing a grid edge at ${listOf(crowded.map(name))}.`,
    ],
    solution,
    worked: [
      ...[...family.keys()]
        .filter((path) => solution.toward[path].length > 0)
        .map(
          (path) =>
            say`Stretch ${called(tags[path])} ${listOf(taken(solution, path).map(([end, v]) => say`from ${name(end)} towards ${name(v)}`))}.`,
        ),
      say`This is what the transformation does. Other stretches are right too, if every two paths at a vertex share a grid edge.`,
    ],
    sheet: {
      prompt: say`The paths are ${listedPaths(host, bare)}. ${task}`,
      pictures: [{ scene: pathsScene(inInk(bare), { ground: 'model' }) }],
      needsGrid: true,
    },
  };
}
