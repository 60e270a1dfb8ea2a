import type { Box, Heading, Point } from '#core/grid/drawing';

/**
 * One colour, one meaning, in drawings and prose alike: `fresh` is new or correct, `focus` is the vertex in question
 * and its values, `bend` is a bend or a fault, `picked` is the reader's choice, `witness` is a lower bound.
 */
export type Tone = 'ink' | 'faint' | 'fresh' | 'focus' | 'bend' | 'picked' | 'witness';

/** One of ten colours that tell the paths of a family apart. A label must always say it too. */
export type Series = `series-${number}`;

export interface SceneVertex extends Point {
  /** The tree's vertex; a negative number for a helper such as a virtual neighbour. */
  readonly id: number;
  readonly label: string;
  /** The sentence speaks of it, so it has to be on screen and legible. */
  readonly named?: boolean;
  /** Lets the reader swing its branch round this neighbour. */
  readonly hinge?: number;
  /** Written in place of an empty label while the vertex is named. */
  readonly standIn?: string;
  /** `disc` shows its label and `dot` does not; `ghost` is dashed; `spot` is a grid point to pick; `unseen` is for overviews. */
  readonly shape?: 'disc' | 'dot' | 'ghost' | 'spot' | 'unseen';
  readonly tone?: Tone | Series;
  /** A second ring, for when the tone alone would have to carry the meaning. */
  readonly ringed?: boolean;
  /** Makes the vertex a button with this accessible name. */
  readonly action?: string;
}

export interface SceneEdge {
  readonly from: number;
  readonly to: number;
  readonly tone?: Tone | Series;
  readonly dashed?: boolean;
  readonly action?: string;
}

/** What is written over the tree. Distances are in grid steps; marks on a vertex or an edge move with it. */
export type Mark =
  | { readonly kind: 'highlight'; readonly path: readonly number[]; readonly tone: Tone | 'worst' }
  /** A numbered diamond at a diagonal of the vertex: dx and dy are 1 or -1. */
  | { readonly kind: 'badge'; readonly vertex: number; readonly text: string; readonly dx: number; readonly dy: number }
  /** A number beside the edge that leaves `vertex` towards a neighbour; `arrow` adds an arrowhead on the edge. */
  | {
      readonly kind: 'value';
      readonly vertex: number;
      readonly toward: number;
      readonly text: string;
      readonly tone?: Tone;
      readonly arrow?: boolean;
    }
  | { readonly kind: 'arrow'; readonly from: number; readonly to: number; readonly tone?: Tone }
  /** Handwriting centred at an offset from the vertex, with a line that points back to it. */
  | {
      readonly kind: 'note';
      readonly vertex: number;
      readonly text: string;
      readonly dx: number;
      readonly dy: number;
      readonly tone?: Tone;
    }
  | {
      readonly kind: 'text';
      readonly at: Point;
      readonly text: string;
      readonly tone?: Tone | Series;
      readonly size?: number;
      readonly align?: 'start' | 'middle' | 'end';
    }
  /** Where a branch was before it swung round `vertex`, as offsets from it, with an arrow from one heading to another. */
  | {
      readonly kind: 'trail';
      readonly vertex: number;
      readonly points: readonly Point[];
      readonly lines: readonly (readonly [Point, Point])[];
      readonly turning: readonly [Heading, Heading];
    }
  /** A free line. While its key and its number of points stay the same, it moves smoothly between scenes. */
  | {
      readonly kind: 'strand';
      readonly key: string;
      readonly points: readonly Point[];
      readonly tone: Tone | Series | 'worst';
      readonly width?: number;
      readonly dashed?: boolean;
      readonly opacity?: number;
    };

/** Everything that one picture shows, as plain data. */
export interface Scene {
  readonly vertices: readonly SceneVertex[];
  readonly edges: readonly SceneEdge[];
  readonly marks: readonly Mark[];
  /** The part of the grid in view, margins included. */
  readonly frame: Box;
  /** The picture in words. */
  readonly description: string;
  /** Leaves out the grid, for a graph whose positions mean nothing. */
  readonly plain?: boolean;
  /** The reader has to judge all of it, so it stays in view even if its labels are then too small to read. */
  readonly isWhole?: boolean;
  /** Its marks show why branches are about to swing, and stay on them while they do. */
  readonly isBeforeSwing?: boolean;
  /** The size of every label, if a long name makes it less than `LABEL_SIZE`. Other writing shrinks with it. */
  readonly labelSize?: number;
}

/** The ids of the vertices that an edge of the scene joins to this one. */
export function neighboursOn({ edges }: Scene, id: number): number[] {
  return edges.filter(({ from, to }) => from === id || to === id).map(({ from, to }) => (from === id ? to : from));
}
