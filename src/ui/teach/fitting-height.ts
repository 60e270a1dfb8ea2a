// The course page's width is not known, so the frame has to fit both a phone's and a laptop's.
const WIDTHS = [340, 760];
// Feedback, hints and longer sentences come later.
const SPARE = 70;
const FOR_A_PROBLEM = 860;
const TALL_SCREEN = 900;
const MOST_WAITS = 100;

const pause = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, 60));

/** Measures a loaded embed of our own site; or says what is wrong with it. The player fits any frame, and gives no height. */
export async function fittingHeight(
  frame: HTMLIFrameElement,
  id?: string,
): Promise<{ height?: number; fault?: string }> {
  const page = frame.contentDocument;
  if (!page) return {};
  for (let waits = 0; waits < MOST_WAITS && page.querySelector('astro-island[ssr][client=load], .awaited'); waits++)
    await pause();
  await Promise.all([page.fonts.ready, pause()]);
  // An id that has moved leads to another page, which will be measured when it has loaded.
  if (frame.contentDocument !== page) return new Promise(() => {});
  const fault = page.querySelector('[role=alert]:not([hidden])')?.textContent?.trim();
  if (fault) return { fault };
  if (id && !page.querySelector('.lesson')) return { fault: 'There is no such lesson.' };
  const shown = id && page.getElementById(id);
  if (id && !(shown && shown.closest('.figure, .claim, .ask, .moved')))
    return { fault: `That lesson has no figure called “${id}”. A figure’s title is its link.` };
  if (page.body.matches('.bare')) return {};
  if (page.querySelector('.assignment')) return { height: FOR_A_PROBLEM };

  frame.style.height = `${TALL_SCREEN}px`;
  const heights = WIDTHS.map((width) => {
    frame.style.width = `${width}px`;
    return page.body.offsetHeight;
  });
  frame.style.width = '';
  frame.style.height = '';
  return { height: 10 * Math.ceil((Math.max(...heights) + SPARE) / 10) };
}
