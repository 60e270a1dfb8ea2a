const LEAST_PIXELS = 24.2;
// In SVG units. Writing any larger would cover the picture.
const LARGEST_LETTERING = 66;
// With many vertices, labels larger than this would hide the edges, so only those in question keep theirs.
const LARGEST_IN_A_CROWD = 42;
const CROWD = 20;
// A stage that follows the work sees to its own labels. Of the others, many run no script.
const PICTURES = '.stage > svg:not(.follows), .plate-picture svg';

/** Tells each picture on the slide, as `--floor`, the size in its own units that comes out as 24 px. Returns the undoing. */
export function keepLegible(slide: HTMLElement): () => void {
  // A phone is read from close by, so its labels need no enlarging.
  if (innerWidth < 900) return () => {};
  const measure = (): void => {
    for (const svg of slide.querySelectorAll<SVGSVGElement>(PICTURES)) {
      resizes.observe(svg);
      const floor = LEAST_PIXELS / (svg.getScreenCTM()?.a || 1);
      svg.style.setProperty('--floor', Math.min(floor, LARGEST_LETTERING).toFixed(1));
      svg.toggleAttribute('data-crowded', floor > LARGEST_IN_A_CROWD && svg.querySelectorAll('.label').length > CROWD);
    }
  };
  const resizes = new ResizeObserver(measure);
  const changes = new MutationObserver(
    (records) => records.some(({ target }) => !(target instanceof SVGGElement)) && measure(),
  );
  changes.observe(slide, { subtree: true, childList: true, attributeFilter: ['viewBox', 'ssr'] });
  measure();
  return () => {
    resizes.disconnect();
    changes.disconnect();
    for (const svg of slide.querySelectorAll<SVGSVGElement>(PICTURES)) {
      svg.style.removeProperty('--floor');
      svg.removeAttribute('data-crowded');
    }
  };
}
