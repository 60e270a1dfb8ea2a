import type { ClientDirective } from 'astro';

/** `client:near`: a figure comes alive a little before the reader scrolls to it. */
const near: ClientDirective = (load, _, island) => {
  const observer = new IntersectionObserver(
    async (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      const hydrate = await load();
      await hydrate();
    },
    { rootMargin: '400px' },
  );
  // Neither the island nor a slot inside it has a box of its own to watch.
  observer.observe(island.closest('figure') ?? island.parentElement ?? island);
};

export default near;
