import { auxiliaryPath, copiedPaths, epgModel } from '#core/entries/graphs';
import { auxiliaryMark, hostLayout, pathsScene, type Layout } from '#core/entries/path-pictures';
import { italic, say, stress } from '#core/entries/scenes';
import type { Plate } from '#core/entries/stories';
import { hostFrom, vertexNamed } from '#core/entries/trees';

const hosts = [
  hostFrom('a-u-b', ['a u b'], 'a-u'),
  ...['b-u', 'a-u'].map((ends) => hostFrom('u-b u-c u-a', ['a u b', '. c .'], ends)),
];
const auxiliary = stress('focus', 'auxiliary path');

function scenes(isStretched: boolean): Plate['scenes'] {
  return hosts.map((host) => {
    const u = vertexNamed(host.tree, 'u');
    const whole = hostLayout(host, epgModel(host), [{ name: 'P', tone: 'ink' }]);
    // Three stand abreast on a phone, so the writing is large.
    const layout: Layout = {
      ...whole,
      frame: { left: -0.7, top: -1.4, right: 4.7, bottom: 2.7 },
      textSize: 0.62,
      gap: 0.24,
      pathLabels: [{ x: whole.paths[0][0].x, y: -0.75 }],
    };
    const scene = pathsScene(layout, {
      ground: 'model',
      marks: [auxiliaryMark(auxiliaryPath(host, u), u, 0.45, 0.4)],
      shown: isStretched ? layout.paths : copiedPaths(host),
    });
    return { ...scene, marks: scene.marks.filter((mark) => mark.kind !== 'text' || /[uP]/.test(mark.text)) };
  });
}

/** The three ways for a path to end at a vertex that is no leaf, before and after the stretch. */
export const CASES: readonly Plate[] = [
  {
    scenes: scenes(false),
    titles: ['Left', 'Middle', 'Right'],
    sentence: say`Each path P ends at ${italic('u')}, and will be stretched along the ${auxiliary}. Which will gain a bend?`,
  },
  {
    scenes: scenes(true),
    titles: ['Degree 2', 'Corner', 'Straight on'],
    sentence: say`Only the middle one gains ${stress('bend', 'a bend')}. It arrives along one half of the ${auxiliary}, so it has to take the other.`,
  },
];
