import type { Frame, Storyline } from '#core/scene/storyline';

/** A place where the player can rest: on a step, or on the reason for the one after it. */
export interface Stop {
  readonly step: number;
  readonly atReason: boolean;
}

interface Source<Shown extends Frame> {
  readonly storyline: Storyline<Shown>;
  stop: Stop;
  /** Offered each press first; true means that it has used the press. */
  intercept(direction: 1 | -1): boolean;
  /** Back has landed on a step, coming from the one after it or from its reason. */
  onback(): void;
}

/** Back, Next, Play and the timeline. They only set the wanted stop; the picture follows from that. */
export class Transport<Shown extends Frame> {
  isPlaying = $state(false);
  /** Pause caught the picture in the middle of a move. */
  isHeld = $state(false);
  /** Where the timeline is being dragged, between two steps. */
  scrubbed = $state<number>();

  constructor(private readonly source: Source<Shown>) {}

  get last(): number {
    return this.source.storyline.last;
  }

  get step(): number {
    return Math.max(0, Math.min(this.source.stop.step, this.last));
  }

  seek(step: number, atReason = false): void {
    [this.isPlaying, this.isHeld] = [false, false];
    this.source.stop = { step: Math.max(0, Math.min(step, this.last)), atReason };
  }

  /** Says whether there was anywhere to go. */
  next(): boolean {
    this.isPlaying = false;
    return this.advance();
  }

  back(): boolean {
    const { source, step } = this;
    const { atReason } = source.stop;
    this.isPlaying = false;
    if (source.intercept(-1)) return true;
    if (step === 0 && !atReason) return false;
    if (atReason) this.seek(step);
    else this.seek(step - 1, this.hasReason(step));
    if (!source.stop.atReason) source.onback();
    return true;
  }

  advance(): boolean {
    const { source, step } = this;
    const { atReason } = source.stop;
    if (this.isHeld) this.isHeld = false;
    else if (!atReason && source.intercept(1)) this.isPlaying = false;
    else if (step < this.last)
      source.stop =
        !atReason && this.hasReason(step + 1) ? { step, atReason: true } : { step: step + 1, atReason: false };
    else {
      this.isPlaying = false;
      return false;
    }
    return true;
  }

  togglePlay(isMoving: boolean): void {
    if (this.isPlaying) [this.isPlaying, this.isHeld] = [false, isMoving];
    else if (this.step === this.last && !this.isHeld) {
      this.seek(0);
      this.isPlaying = true;
    } else {
      this.isPlaying = true;
      if (this.isHeld || !isMoving) this.advance();
    }
  }

  /** The stop just before the next diamond that is worth a visit. */
  get nextKeyStop(): Stop | undefined {
    const after = this.step + Number(this.source.stop.atReason);
    const step = this.source.storyline.ticks.find((tick) => tick.key && !tick.minor && tick.step > after)?.step;
    return step === undefined
      ? undefined
      : this.hasReason(step)
        ? { step: step - 1, atReason: true }
        : { step, atReason: false };
  }

  private hasReason(step: number): boolean {
    return this.source.storyline.reasonFor?.(step) !== undefined;
  }
}
