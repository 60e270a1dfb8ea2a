/** Tells `report` whenever the element comes into view or leaves it. Returns the way to stop. */
export function watchInView(element: Element, report: (inView: boolean) => void): () => void {
  const observer = new IntersectionObserver((entries) => report(entries[entries.length - 1].isIntersecting));
  observer.observe(element);
  return () => observer.disconnect();
}
