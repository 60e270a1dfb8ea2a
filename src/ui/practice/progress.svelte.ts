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

function merged(one: Solved, other: Solved): Solved {
  const keys = Object.keys({ ...one, ...other });
  return Object.fromEntries(
    keys.map((key) => [key, [...(one[key] ?? []), ...(other[key] ?? []).filter((seed) => !one[key]?.includes(seed))]]),
  );
}

/** Which problems this browser has solved. */
export class Progress {
  private readonly store = new Store<{ solved: Solved }>({
    name: 'practice',
    what: 'your progress',
    empty: { solved: {} },
    migrations: [],
    isValid: ({ solved }) => isSolved(solved),
    merge: (value, older) => ({ solved: merged(value.solved, older.solved) }),
  });
  private solved = $state.raw<Solved>({});
  warning = $state<string>();

  load(): void {
    this.update((solved) => solved);
  }

  seeds({ kind, level }: Omit<Assignment, 'seed'>): readonly number[] {
    return this.solved[`${kind}.${level}`] ?? [];
  }

  firstUnsolved(set: Omit<Assignment, 'seed'>): number {
    let seed = 1;
    while (this.seeds(set).includes(seed)) seed++;
    return seed;
  }

  record({ kind, level, seed }: Assignment): void {
    this.update((solved) => merged(solved, { [`${kind}.${level}`]: [seed] }));
  }

  reset(): void {
    this.update(() => ({}));
  }

  private update(change: (solved: Solved) => Solved): void {
    const { value, warning } = this.store.update(({ solved }) => ({ solved: change(solved) }));
    [this.solved, this.warning] = [value.solved, warning];
  }
}
