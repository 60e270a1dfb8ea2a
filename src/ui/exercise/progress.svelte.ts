import type { ProblemName } from '#core/exercises/kinds';
import { isSolved, type Happening, type Standing } from '#core/exercises/standing';
import { changeProgress, forgetProgress, loadProgress, withHappening, type Standings } from '#ui/common/progress';
import type { Stored } from '#ui/common/store';

export function keyOf({ kind, level, seed }: ProblemName): string {
  return `${kind}.${level}.${seed}`;
}

/** The record of progress as Practice shows it. */
export class Progress {
  standings = $state.raw<Standings>({});
  warning = $state<string>();

  load(): void {
    this.show(loadProgress());
  }

  /** How many problems of a kind and level stand in one of these ways. */
  count({ kind, level }: Omit<ProblemName, 'seed'>, ...wanted: Standing[]): number {
    return Object.entries(this.standings).filter(
      ([key, standing]) => key.startsWith(`${kind}.${level}.`) && wanted.includes(standing),
    ).length;
  }

  /** The first seed that can still be solved. */
  firstOpen(set: Omit<ProblemName, 'seed'>): number {
    for (let seed = 1; ; seed++) {
      const standing = this.standings[keyOf({ ...set, seed })];
      if (!isSolved(standing) && standing !== 'shown') return seed;
    }
  }

  record(key: string, happening: Happening): void {
    this.show(changeProgress((standings) => withHappening(standings, key, happening)));
  }

  reset(): void {
    this.show(forgetProgress());
  }

  private show({ value, warning }: Stored<Standings>): void {
    this.standings = value;
    this.warning = warning;
  }
}

export const STANDING_WORDS: Readonly<Record<Standing, string>> = {
  aided: '',
  shown: 'solution seen',
  unaided: 'solved unaided',
  helped: 'solved with help',
  solved: 'solved',
};
