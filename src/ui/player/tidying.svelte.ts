import type { Drawing } from '#core/grid/drawing';
import type { Run } from '#core/grid/run';

/** Gives undefined if the work was cancelled or has failed. */
export type Tidy = (run: Run) => Promise<Drawing | undefined>;

/** The packed form of a run's last drawing, which may take a while to find. */
export class Tidying {
  private packed = $state.raw<{ run: Run; drawing: Drawing }>();
  private packing: Run | undefined;

  drawingOf(run: Run): Drawing | undefined {
    return this.packed?.run === run ? this.packed.drawing : undefined;
  }

  /** One request serves however often Tidy is pressed meanwhile. Says false if it has come to nothing. */
  async request(run: Run, tidy: Tidy): Promise<boolean> {
    if (this.drawingOf(run) || this.packing === run) return true;
    this.packing = run;
    const drawing = await tidy(run);
    if (this.packing !== run) return true;
    this.packing = undefined;
    if (drawing) this.packed = { run, drawing };
    return drawing !== undefined;
  }
}
