import { boxOf, headingOf, padBox, type Box, type Drawing } from '#core/grid/drawing';
import { verticesOf, type Tree, type Vertex } from '#core/tree/tree';
import { LABEL_SIZE, smallestLabelSize } from './label';
import type { Mark, Scene, SceneEdge, SceneVertex } from './scene';
import { counted, titleOf } from './sentence';

export interface TreeLook {
  /** The vertices drawn, if not all. */
  readonly present?: readonly Vertex[];
  readonly vertex?: (v: Vertex) => Partial<SceneVertex> | undefined;
  readonly edge?: (u: Vertex, v: Vertex) => Partial<SceneEdge> | undefined;
  readonly marks?: readonly Mark[];
  readonly frame?: Box;
  /** Opens the description: what the marks show. */
  readonly summary?: string;
}

const MARGIN = 0.65;
const MOST_DESCRIBED = 60;

/** A box with margins, grown round its middle to at least so many grid steps. */
export function frameAround(box: Box, leastWidth = 0, leastHeight = 0): Box {
  const margin = (least: number, span: number): number => Math.max(MARGIN, (least - span) / 2);
  return padBox(box, margin(leastWidth, box.right - box.left), margin(leastHeight, box.bottom - box.top));
}

/** The drawing as its straight lines, from which a reader who cannot see it can count every bend. */
function describeLines(tree: Tree, drawing: Drawing, shown: ReadonlySet<Vertex>): string {
  const size = counted(shown.size, 'vertex', 'vertices');
  if (shown.size > MOST_DESCRIBED) return `A tree with ${size} on a grid.`;
  const next = (v: Vertex, heading: number): Vertex | undefined =>
    tree.neighbours[v].find((u) => shown.has(u) && headingOf(drawing, v, u) === heading);
  const sentences = ['Left to right', 'Top to bottom'].map((direction, heading) => {
    const starts = [...shown].filter((v) => next(v, heading + 2) === undefined && next(v, heading) !== undefined);
    const lines = starts.map((start) => {
      const line = [];
      for (let v: Vertex | undefined = start; v !== undefined; v = next(v, heading)) line.push(titleOf(tree, v));
      return line.join(', ');
    });
    return lines.length > 0 ? ` ${direction}: ${lines.join('; ')}.` : '';
  });
  return `A tree with ${size} on a grid.${sentences.join('')}`;
}

/** A drawn tree as a scene: the start of nearly every figure. */
export function treeScene(tree: Tree, drawing: Drawing, look: TreeLook = {}): Scene {
  const present = look.present ?? verticesOf(tree);
  const shown = new Set(present);
  const labelSize = smallestLabelSize(tree.labels);
  return {
    vertices: present.map((v) => ({
      id: v,
      label: tree.labels[v],
      standIn: tree.labels[v] ? undefined : titleOf(tree, v),
      x: drawing.x[v],
      y: drawing.y[v],
      ...look.vertex?.(v),
    })),
    edges: tree.edges
      .filter(([u, v]) => shown.has(u) && shown.has(v))
      .map(([from, to]) => ({ from, to, ...look.edge?.(from, to) })),
    marks: look.marks ?? [],
    ...(labelSize < LABEL_SIZE && { labelSize }),
    frame: look.frame ?? frameAround(boxOf(drawing, present)),
    description: `${look.summary ?? ''} ${describeLines(tree, drawing, shown)}`.trim(),
  };
}

/** The scene with more on it. */
export function adding(scene: Scene, more: Partial<Pick<Scene, 'vertices' | 'edges' | 'marks'>>): Scene {
  return {
    ...scene,
    vertices: [...scene.vertices, ...(more.vertices ?? [])],
    edges: [...scene.edges, ...(more.edges ?? [])],
    marks: [...scene.marks, ...(more.marks ?? [])],
  };
}

/** The scene with nothing in it to pick, for paper or a file. */
export function withoutActions(scene: Scene): Scene {
  const plain = <Item extends { readonly action?: string }>(item: Item): Item =>
    item.action ? { ...item, action: undefined } : item;
  return { ...scene, vertices: scene.vertices.map(plain), edges: scene.edges.map(plain) };
}
