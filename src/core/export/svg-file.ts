import type { Box } from '#core/grid/drawing';
import { element, escapeXml } from '#core/picture/markup';
import { UNIT, type Pen } from '#core/picture/pen';
import { gridPath, layersMarkup, viewBoxOf } from '#core/picture/svg';
import type { Scene } from '#core/scene/scene';
import { withoutActions } from '#core/scene/tree-scene';

/** A saved picture is on white, whatever the page's theme. */
export const FILE_COLOURS: Readonly<Record<string, string>> = {
  sheet: '#ffffff',
  grid: '#dfe8ee',
  ink: '#23272e',
  faint: '#68655a',
  worst: '#f8d999',
  fresh: '#056b4b',
  'fresh-wash': '#cdeedd',
  focus: '#0b5c9e',
  'focus-wash': '#d2e6f8',
  bend: '#a63f0a',
  'bend-wash': '#fbdcc8',
  picked: '#6a38b0',
  'picked-wash': '#e6daf8',
  witness: '#a81d5f',
  'witness-wash': '#fadbea',
  'series-0': '#0b5c9e',
  'series-1': '#b84500',
  'series-2': '#0a7348',
  'series-3': '#7b3fc4',
  'series-4': '#c01a52',
  'series-5': '#7a6200',
  'series-6': '#00717e',
  'series-7': '#75452b',
  'series-8': '#a3219b',
  'series-9': '#46566b',
};

// The first of each is carried in the file: see fonts.ts.
const FONTS = { serif: 'Labels,Literata,Georgia,serif', sans: 'Writing,sans-serif', hand: 'Writing,sans-serif' };
const PIXELS_PER_STEP = 80;

export interface FileLook {
  readonly sketchy?: boolean;
  readonly grid?: boolean;
  /** The worst path, its diamonds, the values and the colours of vertices. */
  readonly marks?: boolean;
  /** CSS from `fontsFor`. */
  readonly fonts?: string;
}

export function filePen(sketchy = false): Pen {
  return { sketchy, colour: (name) => FILE_COLOURS[name] ?? FILE_COLOURS.ink, font: (name) => FONTS[name] };
}

/** The scene without the editor's free slots, and with nothing to pick. */
export function forSaving(scene: Scene, { marks = true }: FileLook = {}): Scene {
  const plain = { tone: undefined, ringed: false, named: false };
  return withoutActions({
    ...scene,
    vertices: scene.vertices
      // The diamonds of a path sit on spots.
      .filter(({ id, shape, action }) => id >= 0 || (shape === 'spot' && !action))
      .map((vertex) => ({ ...vertex, hinge: undefined, ...(!marks && plain) })),
    edges: scene.edges.filter(({ from, to }) => from >= 0 && to >= 0),
    marks: marks ? scene.marks : [],
  });
}

/** All of an SVG document that comes before its shapes. */
export function svgOpening(
  view: Box,
  [width, height]: readonly number[],
  title: string,
  { grid = true, fonts }: FileLook,
): string {
  const across = view.right - view.left;
  const down = view.bottom - view.top;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBoxOf(view)}" width="${Math.round(width)}" height="${Math.round(height)}" role="img">` +
    element('title', {}, escapeXml(title)) +
    (fonts ? element('style', {}, fonts) : '') +
    element('rect', {
      x: view.left * UNIT,
      y: view.top * UNIT,
      width: across * UNIT,
      height: down * UNIT,
      fill: FILE_COLOURS.sheet,
    }) +
    (grid
      ? element('path', {
          class: 'grid',
          d: gridPath(view, 0),
          fill: 'none',
          stroke: FILE_COLOURS.grid,
          'stroke-width': 1.3,
        })
      : '')
  );
}

/** The scene as an SVG document that needs nothing else, in pieces. */
export function* svgFile(scene: Scene, look: FileLook = {}): Generator<string> {
  const { left, top, right, bottom } = scene.frame;
  yield svgOpening(
    scene.frame,
    [right - left, bottom - top].map((steps) => steps * PIXELS_PER_STEP),
    scene.description,
    scene.plain ? { ...look, grid: false } : look,
  );
  yield* layersMarkup(forSaving(scene, look), filePen(look.sketchy));
  yield '</svg>\n';
}

export function svgBlob(scene: Scene, look: FileLook): Blob {
  return new Blob([...svgFile(scene, look)], { type: 'image/svg+xml' });
}
