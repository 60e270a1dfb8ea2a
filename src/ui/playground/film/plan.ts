import { LONGEST_FILM_SECONDS, type StepRange } from '#core/export/range';
import { filePen, forSaving, svgOpening, type FileLook } from '#core/export/svg-file';
import { boxAround, padBox } from '#core/grid/drawing';
import { cameraFor, filling, type Screen } from '#core/motion/camera';
import { Move, type Shot } from '#core/motion/move';
import { element } from '#core/picture/markup';
import { LAYERS } from '#core/picture/shapes';
import { plainText, type Sentence } from '#core/scene/sentence';
import type { Frame, Storyline } from '#core/story/storyline';
import { Refusal } from '#core/tree/refusal';
import { timelineOf } from '#ui/stage/timeline';

/** One frame of a film, and for how many frames it stays. */
export interface FilmFrame {
  readonly svg: string;
  readonly sentence: Sentence;
  readonly step: number;
  readonly repeats: number;
}

/** A rest on one picture, with the move that leads to it. */
interface Clip {
  readonly move: Move | undefined;
  readonly shot: Shot;
  readonly frame: Frame;
  readonly step: number;
  readonly restSeconds: number;
}

export interface Film {
  readonly seconds: number;
  /** The scenes that it rests on, for their glyphs. */
  readonly scenes: readonly Shot['scene'][];
  frames(perSecond: number, fonts: string): Generator<FilmFrame>;
}

/** Long enough to read at about six words a second. */
function readingSeconds(sentence: Sentence): number {
  return Math.max(1.2, plainText(sentence).split(' ').length / 6);
}

function pictureAt(move: Move, screen: Screen, look: FileLook): string {
  const view = filling(move.camera, screen);
  const around = padBox(view, 1);
  const isInView = (ids: readonly number[]): boolean => {
    const { left, top, right, bottom } = boxAround(ids.flatMap((id) => move.positions.get(id) ?? []));
    return (
      ids.length === 0 || (left < around.right && right > around.left && top < around.bottom && bottom > around.top)
    );
  };
  const groups = LAYERS.flatMap((layer) =>
    move.shapes.filter(({ shape }) => shape.layer === layer && isInView(shape.anchors)),
  ).map((item) => {
    const { transform, opacity } = move.lookOf(item);
    return opacity > 0 ? element('g', { transform, opacity }, item.shape.markup) : '';
  });
  return `${svgOpening(view, [screen.width, screen.height], '', look)}${groups.join('')}</svg>`;
}

/** The steps as the player shows them, stopping on each reason. A film that begins with a step's result has none for it. */
export function planFilm(storyline: Storyline, [from, to]: StepRange, screen: Screen, look: FileLook): Film {
  const pen = filePen(look.sketchy);
  const clips: Clip[] = [];
  let seconds = 0;
  for (let step = from; step <= to; step++) {
    const reason = step > from ? storyline.reasonFor?.(step) : undefined;
    const ending = step === to && to === storyline.last ? storyline.ending?.() : undefined;
    const frames = [reason, storyline.frameAt(step), ending].filter((frame) => frame !== undefined);
    for (const frame of frames) {
      const previous = clips.at(-1)?.shot;
      // The first and the last picture may be all that is seen of a film, so they show the whole tree.
      const isWhole = !previous || (step === to && frame === frames.at(-1));
      const camera = isWhole ? frame.scene.frame : cameraFor(frame.scene, screen, previous.camera);
      const shot = { scene: forSaving(frame.scene, look), camera };
      const move = previous && new Move(previous, shot, pen);
      const restSeconds = readingSeconds(frame.sentence);
      clips.push({ move, shot, frame, step: frame === reason ? step - 1 : step, restSeconds });
      seconds += restSeconds + (move ? timelineOf(move).duration() : 0);
    }
    if (seconds > LONGEST_FILM_SECONDS)
      throw new Refusal(
        'limit',
        `A film may last ${LONGEST_FILM_SECONDS / 60} minutes, which from step ${from} reaches step ${step - 1}. Choose fewer steps.`,
      );
  }
  return {
    seconds,
    scenes: clips.map(({ shot }) => shot.scene),
    *frames(perSecond, fonts) {
      const withFonts = { ...look, fonts };
      for (const [i, { move, shot, frame, step, restSeconds }] of clips.entries()) {
        const timeline = move && timelineOf(move);
        const count = Math.round((timeline?.duration() ?? 0) * perSecond);
        // As in the player, words and numbers wait for the picture.
        for (let k = 1; move && k < count; k++) {
          timeline?.progress(k / count);
          yield {
            svg: pictureAt(move, screen, withFonts),
            sentence: frame.doing ?? clips[i - 1].frame.sentence,
            step: clips[i - 1].step,
            repeats: 1,
          };
        }
        const rest = new Move(shot, shot, pen);
        timelineOf(rest).progress(1);
        yield {
          svg: pictureAt(rest, screen, withFonts),
          sentence: frame.sentence,
          step,
          repeats: Math.round(restSeconds * perSecond),
        };
      }
    },
  };
}
