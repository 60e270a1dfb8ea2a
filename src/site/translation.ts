// Keeps changing text true under a browser's translation.
//
// A translator puts a <font> element in the place of each text node. Svelte goes on writing to the node that it made, so the
// reader would keep the old words. So that node is put back beside its translation, empty. When Svelte writes to it or
// removes it, the translation goes, and the translator sees new text.

const translations = new WeakMap<Node, Element>();
const WATCHED = { subtree: true, childList: true, characterData: true };

function dropTranslationOf(node: Node): void {
  translations.get(node)?.remove();
  translations.delete(node);
}

/** A translator may replace the node in one go, or add its element beside the node and then remove the node. */
function translationIn(
  { addedNodes, previousSibling, nextSibling }: MutationRecord,
  added: ReadonlySet<Node>,
): Node | undefined {
  return (
    [...addedNodes, previousSibling, nextSibling].find((node) => node?.nodeName === 'FONT' && added.has(node)) ??
    undefined
  );
}

function follow(records: readonly MutationRecord[], observer: MutationObserver, live: string): void {
  const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
  for (const record of records) {
    if (record.type === 'characterData') dropTranslationOf(record.target);
    for (const node of record.removedNodes) {
      dropTranslationOf(node);
      const translation = translationIn(record, added);
      if (!(node instanceof Text) || !(translation instanceof Element) || !translation.closest(live)) continue;
      added.delete(translation);
      node.data = '';
      translation.before(node);
      translations.set(node, translation);
    }
  }
  // What has just been done here is no news.
  observer.takeRecords();
}

/** `live` selects the parts of the page that Svelte writes. Formulas, code and pictures are left untranslated. */
export function prepareForTranslation(live: string): void {
  for (const part of document.querySelectorAll('.katex, code, pre, svg')) part.setAttribute('translate', 'no');
  new MutationObserver((records, observer) => follow(records, observer, live)).observe(document.body, WATCHED);
}
