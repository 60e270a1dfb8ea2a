function within(...paths: string[]): RegExp {
  return new RegExp(`/(${paths.join('|')})(\\.|/)`.replaceAll('/', '[\\\\/]'));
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
      'src/stage',
      'src/scene/(marks|note|storyline|tree-scene)',
      'src/widgets/(common/(Choice|Counter|Panel)|player/Player|exercise)',
      'src/bends/(balanced|count|linear)',
      'src/tree/(random|walk)',
    ),
  },
  { name: 'moves', test: within('src/grid/(rearrange|swing)', 'src/exercises/generate') },
  { name: 'replay', test: within('src/grid/run', 'src/scene/run/(frames|state)') },
];
