import { ahead, rankNeighbours, valuesOf } from '#core/bends/ahead';
import { modelOfDrawing } from '#core/grid/drawing';
import { pathMarks, valueMarks } from '#core/scene/marks';
import type { Mark, Scene, Tone } from '#core/scene/scene';
import { namesIn, say, stress } from '#core/scene/sentence';
import type { ListedFrame } from '#core/scene/storyline';
import { treeScene } from '#core/scene/tree-scene';
import { verticesOf, type Vertex } from '#core/tree/tree';
import { pathNamed } from '#core/tree/walk';
import { TWO_HUBS as tree, TWO_HUBS_DRAWING as drawing } from './two-hubs';

/** The proof that a model balanced everywhere is optimal, one picture a step. */
export function closingTheGap(): ListedFrame[] {
  const model = modelOfDrawing(tree, drawing);
  const values = valuesOf(model);
  const name = namesIn(tree);
  const target = (v: Vertex): Vertex => rankNeighbours(model, values, v)[0].neighbour;
  const [z, other] = verticesOf(tree).filter((v) => target(target(v)) === v);
  const [there, back] = [ahead(model, values, z, other), ahead(model, values, other, z)];
  const sum = `${there} + ${back}`;

  const bothWays = (tone: Tone): Mark[] => [
    { kind: 'value', vertex: z, toward: other, text: String(there), tone, arrow: true },
    { kind: 'value', vertex: other, toward: z, text: String(back), tone, arrow: true },
  ];
  const path = (from: string, to: string, tone: 'picked' | 'worst'): Mark[] =>
    pathMarks(drawing, pathNamed(tree, from, to), tone);
  const draw = (summary: string, marks: readonly Mark[], tone: Tone, ringed = [z, other]): Scene =>
    treeScene(tree, drawing, { summary, marks, vertex: (v) => (ringed.includes(v) ? { tone, ringed: true } : {}) });
  const arrows = verticesOf(tree).map((v): Mark => ({
    kind: 'value',
    vertex: v,
    toward: target(v),
    text: '',
    arrow: true,
  }));

  return [
    {
      scene: draw('Every arrow leads towards the ringed pair.', arrows, 'focus'),
      sentence: say`Each vertex points at a neighbour with its largest value. That is ${tree.labels.length} arrows on ${tree.edges.length} edges, so two share an edge: here ${name(z)} and ${name(other)}.`,
    },
    {
      scene: draw('A worst path runs from l to q.', [...path('l', 'q', 'worst'), ...bothWays('focus')], 'focus'),
      sentence: say`A path over this edge has at most ${back} bends on the left and ${there} on the right. The worst has exactly ${stress('focus', sum)}.`,
    },
    {
      scene: draw(
        'The path from i to l avoids the edge.',
        [...path('i', 'l', 'picked'), ...bothWays('focus')],
        'focus',
      ),
      sentence: say`A path that avoids the edge is no worse. Its larger arm has at most the ${there} that ${name(z)} points at. Its other arm and the turn between them fit in the ${back} seen from ${name(other)}.`,
    },
    {
      scene: draw('Both directions of the edge are critical.', bothWays('witness'), 'witness'),
      sentence: say`Each end is a largest neighbour of the other, and every vertex is balanced. So by Lemma 3 ${stress('witness', 'both directions are critical')}: no drawing lowers either number.`,
    },
    {
      key: true,
      scene: draw(
        `The witness is ${tree.labels[z]}.`,
        [...path('l', 'q', 'worst'), ...valueMarks(z, rankNeighbours(model, values, z), 'witness')],
        'witness',
        [z],
      ),
      sentence: say`Every drawing has a path with ${sum} bends or more, and this one has none worse. ${stress('witness', say`It is optimal, and ${name(z)} is a witness.`)}`,
    },
  ];
}
