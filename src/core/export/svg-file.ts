import { element, escapeXml } from '#core/scene/markup';
import { UNIT, type Pen } from '#core/scene/pen';
import type { Scene } from '#core/scene/scene';
import { gridPath, layersMarkup, viewBoxOf } from '#core/scene/svg';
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
};

const FONTS = { serif: 'Literata,Georgia,serif', sans: 'sans-serif', hand: 'Shantell Sans,sans-serif' };
const PIXELS_PER_STEP = 80;

/** The scene without the editor's free slots, and with nothing to pick. */
export function forSaving(scene: Scene): Scene {
  const vertices = scene.vertices.filter(({ id }) => id >= 0);
  return withoutActions({ ...scene, vertices, edges: scene.edges.filter(({ from, to }) => from >= 0 && to >= 0) });
}

/** The scene as an SVG document that needs nothing else, in pieces. */
export function* svgFile(scene: Scene, sketchy: boolean): Generator<string> {
  const pen: Pen = { sketchy, colour: (name) => FILE_COLOURS[name] ?? FILE_COLOURS.ink, font: (name) => FONTS[name] };
  const { left, top, right, bottom } = scene.frame;
  const [width, height] = [right - left, bottom - top];
  const size = `width="${Math.round(width * PIXELS_PER_STEP)}" height="${Math.round(height * PIXELS_PER_STEP)}"`;
  const backdrop =
    element('title', {}, escapeXml(scene.description)) +
    element('rect', {
      x: left * UNIT,
      y: top * UNIT,
      width: width * UNIT,
      height: height * UNIT,
      fill: pen.colour('sheet'),
    }) +
    element('path', { d: gridPath(scene.frame, 0), fill: 'none', stroke: pen.colour('grid'), 'stroke-width': 1.3 });
  yield `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBoxOf(scene.frame)}" ${size} role="img">${backdrop}`;
  yield* layersMarkup(forSaving(scene), pen);
  yield '</svg>\n';
}

export function svgBlob(scene: Scene, sketchy: boolean): Blob {
  return new Blob([...svgFile(scene, sketchy)], { type: 'image/svg+xml' });
}
