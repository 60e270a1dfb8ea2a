import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { within } from '#build/chunks';

test('a chunk rule matches what lies under its paths, and refuses a path that is gone', () => {
  const matches = within('src/ui/stage');
  expect(['src/ui/stage/painter.ts', 'src/ui/player/keys.ts'].map((path) => matches(resolve(path)))).toEqual([
    true,
    false,
  ]);
  expect(() => within('src/ui/stage', 'src/widgets')).toThrow('do not exist: src/widgets.');
});
