import { LinkKeys, writeKeys } from '#core/links/keys';
import { KIND_NAMES, type ProblemName } from './kinds';
import { LEVELS, type Level } from './problem';

export function levelIn(keys: LinkKeys): Level {
  return Number(keys.oneOf('level', LEVELS.map(String)) ?? 1) as Level;
}

/** A practice link. Without a seed, the page chooses one. */
export function readPracticeLink(hash: string): Omit<ProblemName, 'seed'> & { seed?: number } {
  const keys = new LinkKeys(hash);
  return { kind: keys.oneOf('kind', KIND_NAMES) ?? KIND_NAMES[0], level: levelIn(keys), seed: keys.whole('seed') };
}

export function writePracticeLink({ kind, level, seed }: ProblemName): string {
  return writeKeys({ kind, level, seed });
}
