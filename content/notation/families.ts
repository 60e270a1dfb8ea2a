import { certify } from '#core/bends/linear';
import { drawingFromRows } from '#core/grid/drawing';
import { pathMarks } from '#core/scene/marks';
import { treeScene } from '#core/scene/tree-scene';
import { fullBinaryTree, smallestTree } from '#core/tree/families';
import { pathBetween } from '#core/tree/walk';
import { small, tex, type NotationEntry } from './entry';

const [HEIGHT, BENDS] = [2, 3];
const binary = fullBinaryTree(HEIGHT);

export const T3 = smallestTree(BENDS);
export const T3_DRAWING = drawingFromRows(T3, ['. a . i .', 'f b c g h', '. e d j .']);

export const FAMILIES: readonly NotationEntry[] = [
  {
    key: 'full-binary',
    name: 'Full binary tree',
    formula: tex`T^f_k \cong T^b_k, \quad |V(T^f_k)| = 2^{k+1} - 1`,
    meaning: tex`$T^f_k$ is the smallest tree whose root has two branches that each force $k - 1$ bends ahead. It turns out to be $T^b_k$, the full binary tree of height $k$.`,
    scene: small(
      treeScene(binary, drawingFromRows(binary, ['. e . g .', 'd b a c f']), {
        vertex: (v) => (v === 0 ? { label: 'r', tone: 'focus', ringed: true } : { shape: 'dot' }),
        summary: 'The root is in the middle.',
      }),
    ),
    example: `$T^f_${HEIGHT}$ has ${binary.labels.length} vertices.`,
    lesson: 'smallest-trees',
  },
  {
    key: 'smallest-tree',
    name: 'Smallest tree with k bends',
    formula: tex`T_k, \quad d_i = \min(i - 1,\ k - i)`,
    meaning: tex`A path $v_0, \ldots, v_{k+1}$ with a copy of $T^f_{d_i}$ joined to each inner vertex $v_i$. No tree that needs $k$ bends has fewer vertices.`,
    scene: small(
      treeScene(T3, T3_DRAWING, {
        marks: pathMarks(T3_DRAWING, pathBetween(T3, 0, BENDS + 1)),
        vertex: () => ({ shape: 'dot' }),
        summary: 'The path that the tree is built on is marked.',
      }),
    ),
    example: `$T_${BENDS}$ has ${T3.labels.length} vertices, and $b(T_${BENDS}) = ${certify(T3).bends}$.`,
    lesson: 'smallest-trees',
  },
];
