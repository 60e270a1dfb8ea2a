import type { Assignment } from '#core/exercises/kinds';
import { Store } from '#ui/common/store';

/** The seeds solved, under keys such as `count.2`. */
type Solved = Readonly<Record<string, readonly number[]>>;

function isSolved(solved: unknown): boolean {
  return (
    typeof solved === 'object' &&
    solved !== null &&
    Object.values(solved).every((seeds) => Array.isArray(seeds) && seeds.every(Number.isInteger))
  );
}

/** Which problems this browser has solved. */
export class Progress {
  private readonly store = new Store<{ solved: Solved }>(
    'practice',
    1,
    ({ solved }) => isSolved(solved),
    'your progress',
  );
  private solved = $state.raw<Solved>({});
  problem = $state<string>();

  load(): void {
    const { value, problem } = this.store.load();
    [this.solved, this.problem] = [value?.solved ?? this.solved, problem];
  }

  seeds({ kind, level }: Omit<Assignment, 'seed'>): readonly number[] {
    return this.solved[`${kind}.${level}`] ?? [];
  }

  firstUnsolved(set: Omit<Assignment, 'seed'>): number {
    let seed = 1;
    while (this.seeds(set).includes(seed)) seed++;
    return seed;
  }

  record(assignment: Assignment): void {
    const { kind, level, seed } = assignment;
    // Another tab may have solved something since.
    if (!this.problem) this.load();
    if (!this.seeds(assignment).includes(seed))
      this.keep({ ...this.solved, [`${kind}.${level}`]: [...this.seeds(assignment), seed] });
  }

  reset(): void {
    this.keep({});
  }

  private keep(solved: Solved): void {
    [this.solved, this.problem] = [solved, this.store.save({ solved })];
  }
}
