import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Matches these files, and all that is in these folders. A path that is gone would silently empty its group. */
export function within(...paths: string[]): (id: string) => boolean {
  const gone = paths.filter((path) => !existsSync(path));
  if (gone.length > 0) throw new Error(`src/build/chunks.ts names paths that do not exist: ${gone.join(', ')}.`);
  const prefixes = paths.map((path) => resolve(path).replaceAll('\\', '/'));
  return (id) => prefixes.some((prefix) => id.replaceAll('\\', '/').startsWith(prefix));
}

/**
 * Modules that are nearly always needed together. Left alone, the bundler splits a lesson into sixty small files,
 * which compress a fifth worse than a few large ones. A group also takes in whatever its modules import.
 */
export const CHUNK_GROUPS = [
  // Pages with no figure need this helper, and must not fetch a group for it.
  { name: 'preload', test: /preload-helper/ },
  {
    name: 'figures',
    test: within(
      'node_modules/svelte',
      'src/ui/stage/Stage.svelte',
      'src/ui/common/Choice.svelte',
      'src/ui/common/Counter.svelte',
      'src/ui/player/Player.svelte',
      'src/core/scene/marks.ts',
      'src/core/scene/note.ts',
      'src/core/scene/storyline.ts',
      'src/core/bends/balanced.ts',
      'src/core/bends/count.ts',
      'src/core/bends/linear.ts',
      'src/core/tree/random.ts',
    ),
  },
  { name: 'moves', test: within('src/core/grid/rearrange.ts', 'src/core/exercises/generate.ts') },
  {
    name: 'replay',
    test: within('src/core/grid/run.ts', 'src/core/scene/run/frames.ts', 'src/core/scene/run/state.ts'),
  },
];
