import type { Overview } from '#core/picture/overview';
import { UNIT } from '#core/picture/pen';
import type { Positions } from '#core/picture/shapes';

/**
 * The bare lines and dots of a tree seen from afar, as a few paths. A browser's work for each frame grows with the
 * number of transformed groups that it paints, even still ones, so thousands of them cannot move smoothly.
 */
export class Skeleton {
  private readonly paths: Element[];

  constructor(behind: Element) {
    behind.insertAdjacentHTML(
      'beforebegin',
      `<g class="skeleton">${'<path class="lines"/><path class="dots"/>'.repeat(2)}</g>`,
    );
    this.paths = [...(behind.previousElementSibling?.children ?? [])];
  }

  /** Draws what stays still, and returns a function that redraws what moves. */
  draw({ lines, dots }: Omit<Overview, 'rest'>, positions: Positions, moves: (id: number) => boolean): () => void {
    const at = (id: number): string => {
      const { x = 0, y = 0 } = positions.get(id) ?? {};
      return `${Math.round(x * UNIT)} ${Math.round(y * UNIT)}`;
    };
    const [drawStill, drawMoving] = [false, true].map((moving, i) => {
      const ownLines = lines.filter(({ from, to }) => (moves(from) || moves(to)) === moving);
      const ownDots = dots.filter((id) => moves(id) === moving);
      return (): void => {
        this.paths[2 * i].setAttribute('d', ownLines.map(({ from, to }) => `M${at(from)}L${at(to)}`).join(''));
        this.paths[2 * i + 1].setAttribute('d', ownDots.map((id) => `M${at(id)}h0`).join(''));
      };
    });
    drawStill();
    drawMoving();
    return drawMoving;
  }
}
