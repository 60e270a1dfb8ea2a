import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Matches these files, and all that is in these folders. A path that is gone would silently empty its group. */
export function within(...paths: string[]): (id: string) => boolean {
  const gone = paths.filter((path) => !existsSync(path));
  if (gone.length > 0) throw new Error(`src/build/chunks.ts names paths that do not exist: ${gone.join(', ')}.`);
  const prefixes = paths.map((path) => resolve(path).replaceAll('\\', '/'));
  return (id) => {
    const [file] = id.replaceAll('\\', '/').split('?');
    return prefixes.some((prefix) => `${file}/`.startsWith(`${prefix}/`));
  };
}

/**
 * Modules that are nearly always needed together. Left alone, the bundler splits a lesson into sixty small files,
 * which compress a fifth worse than a few large ones. A group also takes in whatever its modules import.
 * The core is left out of `sideEffects` in package.json, so a lesson pays only for the names that it takes from an entry.
 */
export const CHUNK_GROUPS = [
  // Pages with no figure need this helper, and must not fetch a group for it.
  { name: 'preload', test: /preload-helper/ },
  // The page's own script needs these before any figure is near.
  { name: 'progress', test: within('src/ui/common/solved.ts') },
  {
    name: 'figures',
    test: within(
      'node_modules/svelte',
      'src/ui/stage/Stage.svelte',
      'src/ui/common/Choice.svelte',
      'src/ui/common/Counter.svelte',
      'src/ui/player/Player.svelte',
      'src/ui/exercise/LiveCheck.svelte',
      'src/ui/proof',
      'src/ui/common/Guess.svelte',
      'src/core/bends/linear.ts',
      'src/core/exercises/problem.ts',
      'src/core/scene/marks.ts',
      'src/core/scene/note.ts',
      'src/core/story/storyline.ts',
      'src/core/bends/count.ts',
      'src/core/tree/random.ts',
      'src/core/tree/limits.ts',
      'src/core/grid/close-gaps.ts',
    ),
  },
  // A lesson about graphs may need none of these, and has little weight to spare.
  {
    name: 'trees',
    test: within(
      'src/ui/common/Puzzle.svelte',
      'src/ui/common/OtherTree.svelte',

      'src/core/bends/balanced.ts',
      'src/core/examples/paper.ts',
    ),
  },
  {
    name: 'graphs',
    test: within('src/ui/paths', 'src/core/scene/paths/bend-marks.ts', 'src/core/paths/transformation.ts'),
  },
  {
    name: 'moves',
    test: within('src/core/grid/rearrange.ts', 'src/core/exercises/parts/turns.ts', 'src/core/story/reasons.ts'),
  },
  {
    name: 'replay',
    test: within(
      'src/core/grid/run.ts',
      'src/core/story/run/frames.ts',
      'src/core/story/run/state.ts',
      'src/core/story/certificate.ts',
      'src/core/links/recipe.ts',
      'src/core/examples/small.ts',
    ),
  },
  // One for each lesson's figures. What they import may serve other lessons too, so it stays out.
  // A read-… file is fetched only when the reader types something.
  {
    name: (id: string) => /content[\\/]lessons[\\/]([\w-]+)[\\/](?!read-)[\w-]+\.(?:svelte|ts)$/.exec(id)?.[1],
    includeDependenciesRecursively: false,
  },
];

/** A group that leaves out its imports needs this option, which Astro overrules if it is set in the config. */
export const sharedEntries = {
  name: 'shared-entries',
  applyToEnvironment: ({ name }: { name: string }): boolean => name === 'client',
  options: (options: object) => ({ ...options, preserveEntrySignatures: 'allow-extension' as const }),
};
