import type { Point } from '#core/entries/drawings';
import { copiedPaths, type Host } from '#core/entries/graphs';
import { lineMeaning, pathMeaning, pathsScene, vertexMeaning } from '#core/entries/path-pictures';
import { italic, say } from '#core/entries/scenes';
import type { ProofFrame } from '#core/entries/stories';
import type { PkScenes } from './pk-scenes';

/** Why the graph of the family is an interval graph. */
export function noBendNeeded({ layout, onLine }: PkScenes): ProofFrame[] {
  const host = layout.host as Host;
  const copies = copiedPaths(host);
  const k = host.family[0].length - 2;
  const bases = Array.from({ length: k }, (_, i) => i + 1);
  const intervalsOf = (isWanted: (name: string) => boolean): (readonly Point[])[] =>
    onLine.marks.flatMap((mark) => (mark.kind === 'strand' && isWanted(mark.key) ? [mark.points] : []));
  const places = bases.map((i) => ({ x: 2 * i - 1.5, y: 0.45 }));
  return [
    {
      scene: pathsScene(layout, { shown: copies }),
      sentence: say`The family for ${italic('k')} = ${k}. Each group has a colour.`,
      symbols: {
        P: pathMeaning('The long path.', layout, [0], copies),
        v_i: vertexMeaning('The vertices at which the groups start.', layout, bases),
      },
    },
    {
      scene: {
        ...onLine,
        marks: [
          ...onLine.marks,
          ...places.map((at, i) => ({ kind: 'text', at, text: `v${i + 1}`, size: 0.4 }) as const),
        ],
      },
      sentence: say`All lie on the grey line. They are lifted so that you can see them.`,
      symbols: {
        P: lineMeaning(
          'It overlaps every group.',
          intervalsOf((name) => name === 'P'),
        ),
        v_i: lineMeaning(
          'Each group has its own part of the line.',
          places.map((at) => [at]),
          0.8,
        ),
      },
    },
  ];
}
