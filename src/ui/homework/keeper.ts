import type { Work } from '#core/homework/work';
import type { Stored } from '#ui/common/store';

/** Where one student's work on one assignment is kept: in the browser, or by a course system. */
export interface Keeper {
  readonly student: string;
  /** What is kept at this moment, which another tab may have changed. */
  load(): Stored<readonly Work[]>;
  /** Every change starts from what is kept at that moment. */
  update(change: (work: readonly Work[]) => readonly Work[]): Stored<readonly Work[]>;
}
