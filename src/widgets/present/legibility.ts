const LEAST_PIXELS = 24.2;
// In SVG units. A label any larger would make its vertex touch the next.
const LARGEST_LETTERING = 56;

/** Tells each picture on the slide, as `--floor`, the size in its own units that comes out as 24 px. Returns the undoing. */
export function keepLegible(slide: HTMLElement): () => void {
  // On a phone there is no back of the room.
  if (innerWidth < 900) return () => {};
  const measure = (): void => {
    for (const svg of slide.querySelectorAll<SVGSVGElement>('.stage > svg')) {
      resizes.observe(svg);
      svg.style.setProperty(
        '--floor',
        Math.min(LEAST_PIXELS / (svg.getScreenCTM()?.a || 1), LARGEST_LETTERING).toFixed(1),
      );
    }
  };
  const resizes = new ResizeObserver(measure);
  const changes = new MutationObserver(
    (records) => records.some(({ target }) => !(target instanceof SVGGElement)) && measure(),
  );
  changes.observe(slide, { subtree: true, childList: true, attributeFilter: ['viewBox'] });
  measure();
  return () => {
    resizes.disconnect();
    changes.disconnect();
    for (const svg of slide.querySelectorAll<SVGSVGElement>('.stage > svg')) svg.style.removeProperty('--floor');
  };
}
