import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readLink, writeLink } from '#core/links/playground';
import { FIRST_VIEW } from '#core/links/recipe';

test('the links of the public contract need no version', async () => {
  expect(await readLink('#example=paper&step=17')).toEqual({
    recipe: { source: { kind: 'example', name: 'paper' }, choices: {} },
    view: { ...FIRST_VIEW, step: 17 },
  });
  expect((await readLink(`#tree=${encodeURIComponent('a+ b=&\nb=& c')}`)).recipe.source.text).toBe('a+ b=&\nb=& c');
});

test('a version 1 link with every key opens whole, and is written the same', async () => {
  const hash =
    'tree=a%20b&format=edges&step=3&start=1&order=depth&slots=st&headings=e.n&seed=7&ties=careless&detail=calls&event=2&pick=0.1&certificate=1&tidy=1&v=1';
  const link = {
    recipe: {
      source: { kind: 'text', text: 'a b', format: 'edges' },
      choices: { start: 1, order: 'depth', slots: ['straight', 'turn'], seed: 7, ties: 'careless' },
      headings: [0, undefined, 3],
    },
    view: { ...FIRST_VIEW, step: 3, event: 2, detailed: true, picked: [0, 1], certified: true, tidied: true },
  };
  expect(await readLink(hash)).toEqual(link);
  expect(await writeLink(link)).toBe(hash);
});

test.each([
  ['example=paper&step=16&reason=1&predict=1&v=1', { view: { step: 16, atReason: true, predicts: true } }],
  ['example=paper&way=linear&step=0&v=1', { recipe: { way: 'linear' } }],
  ['tree=a%20b&way=hand&drawing=s2&step=0&v=1', { recipe: { way: 'hand', drawing: 's2' } }],
])('%s opens whole, and is written with the same keys', async (hash, meaning) => {
  const link = await readLink(hash);
  expect(link).toMatchObject(meaning);
  expect((await writeLink(link)).split('&').sort()).toEqual(hash.split('&').sort());
});

test('a long text is packed as zlib data, and comes back the same', async () => {
  const text = Array.from({ length: 500 }, (_, i) => `é${i} é${i + 1}`).join('\n');
  const hash = await writeLink({ recipe: { source: { kind: 'text', text }, choices: {} }, view: FIRST_VIEW });
  expect(hash.length).toBeLessThan(text.length);
  for (const link of [hash, `z=${deflateSync(text).toString('base64url')}`])
    expect((await readLink(link)).recipe.source.text).toBe(text);
  await expect(readLink(hash.slice(0, 300))).rejects.toThrow(/broken.*cut short/);
});

test.each([
  ['tree=a%2', /percent-encoding/],
  ['example=paper&step=-1', /step should be a whole number/],
  ['order=sideways', /order should be one of/],
  ['z=***', /damaged/],
  ['example=paper&v=2', /version 2/],
])('%s is refused', (hash, message) => expect(readLink(hash)).rejects.toThrow(message));

test('a link that unpacks past 20 MB is refused', () =>
  expect(readLink(`z=${deflateSync(Buffer.alloc(30 * 2 ** 20, 'a')).toString('base64url')}`)).rejects.toThrow(
    /limit of 20 MB/,
  ));
