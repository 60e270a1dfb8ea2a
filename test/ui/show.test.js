// The presenter's place, tested with stand-ins for the figures. A figure's own positions are tested with its stops.
import { expect, test, vi } from 'vitest';
import { pickOne, seededRandom } from '#core/tree/random';
import { Show } from '#ui/present/show.svelte.ts';

vi.mock('#ui/present/handle.svelte.ts', () => ({ handleOf: (slide) => slide }));

function figure(id, length, opening = 0) {
  const listeners = new Set();
  return {
    id,
    length,
    opening,
    position: opening,
    ready: Promise.resolve(),
    seek(position) {
      this.position = Math.max(0, Math.min(position, length - 1));
      listeners.forEach((listener) => listener());
    },
    setViewing(viewing) {
      this.viewing = viewing;
    },
    onChange(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

const deck = () => [figure('title', 1), figure('ask', 2), figure('run', 9, 3), figure('words', 1), figure('proof', 4)];
const PLACES = deck().flatMap(({ id, length, opening }) =>
  Array.from({ length: length - opening }, (_, click) => `${id} ${click}`),
);
const placeOf = ({ slide, clicks }) => `${slide.id} ${clicks}`;

async function opened(id = 'title', clicks = 0) {
  const slides = deck();
  const show = new Show(slides, slides[0]);
  await show.goTo(
    slides.find((slide) => slide.id === id),
    clicks,
  );
  return show;
}

test('Next visits every place once, and Back retraces them all', async () => {
  const show = await opened();
  const there = [placeOf(show)];
  while (await show.next()) there.push(placeOf(show));
  const back = [placeOf(show)];
  while (await show.back()) back.push(placeOf(show));
  expect([there, back]).toEqual([PLACES, PLACES.toReversed()]);
});

test('any mixture of clicker, mouse and reloads stays on the list of places', async () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed);
    let show = await opened('run');
    let index = PLACES.indexOf('run 0');
    for (let turn = 0; turn < 40; turn++) {
      const { slide } = show;
      const action = pickOne(['next', 'back', 'mouse', 'reload'], random);
      if (action === 'reload') show = await opened(slide.id, show.clicks);
      else if (action === 'mouse') {
        const click = random(slide.length - slide.opening);
        slide.seek(slide.opening + click);
        index = PLACES.indexOf(`${slide.id} ${click}`);
      } else {
        await show[action]();
        index = Math.max(0, Math.min(index + (action === 'next' ? 1 : -1), PLACES.length - 1));
      }
      expect(placeOf(show), `seed ${seed}, turn ${turn}`).toBe(PLACES[index]);
    }
  }
});

test('presses that come before a figure is ready wait for it, and only the figure on screen is presented', async () => {
  const slides = deck();
  const { promise, resolve } = Promise.withResolvers();
  slides[2].ready = promise;
  const show = new Show(slides, slides[1], 1);
  const presses = [show.next(), show.next(), show.next(), show.back()];
  resolve();
  await Promise.all(presses);
  expect([placeOf(show), slides[1].viewing, slides[2].viewing]).toEqual(['run 1', 'reading', 'presenting']);
});
