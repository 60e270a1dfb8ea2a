import { readdirSync } from 'node:fs';

/** The route of every page in a build. */
export function routesIn(folder = 'dist') {
  return readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('index.html'))
    .map((path) => path.replace('index.html', ''))
    .sort();
}

export function lessonRoutes() {
  return routesIn().filter((route) => route.startsWith('lessons/'));
}

/** Scrolls to the end as a reader would, waiting for each figure to come alive. */
export async function scrollThrough(page) {
  await page.evaluate(async () => {
    for (const island of document.querySelectorAll('astro-island')) {
      (island.closest('figure') ?? island.firstElementChild).scrollIntoView();
      while (island.hasAttribute('ssr')) await new Promise(requestAnimationFrame);
    }
    scrollTo(0, document.body.scrollHeight);
  });
}
