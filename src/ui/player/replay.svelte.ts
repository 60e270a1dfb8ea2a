import type { Moment, RunView } from '#core/formats/recipe';
import type { Drawing } from '#core/grid/drawing';
import type { Run } from '#core/grid/run';
import { frameOf, runStoryline, ticksOf, type RunFrame } from '#core/scene/run/frames';
import { detailedPositions, momentAt, positionOf } from '#core/scene/run/moment';
import { stateAt } from '#core/scene/run/state';
import { screenOf } from '#core/scene/run/view';
import type { Storyline } from '#core/scene/storyline';
import type { Vertex } from '#core/tree/tree';

interface Source {
  readonly run: Run;
  view: RunView;
  /** Edits say where a leaf goes in the run's own drawing, so no other may be on screen. */
  readonly isEditing: boolean;
  /** Gives undefined if the work was cancelled or failed. */
  tidy(run: Run): Promise<Drawing | undefined>;
}

/** Where the reader is in a run, and all that follows from that. */
export class Replay {
  private packed = $state.raw<{ run: Run; drawing: Drawing }>();
  private packing: Run | undefined;
  private readonly positions = $derived.by(() => detailedPositions(this.source.run.trace));
  private readonly detailed = $derived.by(() => this.source.view.detailed);

  readonly lastStep = $derived.by(() => this.source.run.trace.steps.length);
  /** The place on the timeline, which counts calls and checks too if the reader wants those. */
  readonly position = $derived.by(() =>
    this.detailed ? positionOf(this.positions, this.source.view) : Math.min(this.source.view.step, this.lastStep),
  );
  readonly lastPosition = $derived(this.detailed ? this.positions[this.lastStep + 1] - 1 : this.lastStep);
  readonly storyline: Storyline<RunFrame> = $derived.by(() => {
    const { run } = this.source;
    if (!this.detailed) return runStoryline(run);
    // The check before a balance step is a position of its own here, so there is no other reason to stop on.
    return {
      last: this.lastPosition,
      ticks: ticksOf(run, this.positions),
      frameAt: (position) => frameOf(run, stateAt(run, this.momentOf(position))),
    };
  });
  readonly moment = $derived(this.momentOf(this.position));
  readonly isFinished = $derived(this.moment.step === this.lastStep);
  readonly canTidy = $derived.by(() => !this.source.isEditing);
  readonly wantsTidy = $derived.by(() => this.source.view.tidied && this.canTidy && this.isFinished);
  readonly screen = $derived.by(() => {
    const { run, view } = this.source;
    const tidied = this.wantsTidy && this.packed?.run === run ? this.packed.drawing : undefined;
    return screenOf(run, { ...view, ...this.moment }, tidied);
  });

  constructor(private readonly source: Source) {}

  /** Packs the last drawing if that is wanted. One request serves however often Tidy is pressed meanwhile. */
  async pack(): Promise<void> {
    const { run } = this.source;
    if (!this.wantsTidy || this.packed?.run === run || this.packing === run) return;
    this.packing = run;
    const drawing = await this.source.tidy(run);
    if (this.packing === run) this.packing = undefined;
    if (this.source.run !== run) return;
    if (drawing) this.packed = { run, drawing };
    else this.change({ tidied: false });
  }

  get view(): RunView {
    return this.source.view;
  }

  change(changes: Partial<RunView>): void {
    this.source.view = { ...this.source.view, ...changes };
  }

  seek(position: number): void {
    this.change({ ...this.momentOf(position), atReason: false, picked: [], certified: false, tidied: false });
  }

  /** Two picked vertices show the path between them. */
  pick(v: Vertex): void {
    const { picked } = this.view;
    this.change({ picked: picked.includes(v) ? [] : picked.length === 1 ? [...picked, v] : [v] });
  }

  private momentOf(position: number): Moment {
    return this.detailed ? momentAt(this.positions, position) : { step: position, event: 0 };
  }
}
