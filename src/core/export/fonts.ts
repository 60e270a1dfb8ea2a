import type { Font } from 'opentype.js';
import { LONGEST_NAME } from '#core/scene/label';
import type { Scene } from '#core/scene/scene';
import { shorten } from '#core/tree/refusal';

type Source = () => Promise<{ default: string }>;

// Each is fetched only if some character is still without a glyph.
const LABEL_FONTS: readonly Source[] = [
  () => import('@fontsource/literata/files/literata-latin-400-italic.woff?inline'),
  () => import('@fontsource/literata/files/literata-latin-ext-400-italic.woff?inline'),
  () => import('@fontsource/literata/files/literata-greek-400-italic.woff?inline'),
  () => import('@fontsource/literata/files/literata-cyrillic-400-italic.woff?inline'),
];
const WRITING_FONTS: readonly Source[] = [
  () => import('@fontsource/shantell-sans/files/shantell-sans-latin-600-normal.woff?inline'),
];

/** A font-face rule that holds these characters and no others. Any that the sources lack is left to the viewer's fonts. */
async function fontFace(family: string, style: string, text: string, sources: readonly Source[]): Promise<string> {
  const wanted = new Set(text);
  if (wanted.size === 0) return '';
  const opentype = await import('opentype.js');
  const {
    Font: NewFont,
    Glyph,
    Path,
    parse,
  } = 'parse' in opentype ? opentype : (opentype as { default: typeof import('opentype.js') }).default;
  const glyphs = [new Glyph({ name: '.notdef', advanceWidth: 500, path: new Path() })];
  let font: Font | undefined;
  for (const source of sources) {
    if (wanted.size === 0) break;
    font = parse(Uint8Array.from(atob((await source()).default.split(',')[1]), (byte) => byte.charCodeAt(0)).buffer);
    for (const character of wanted) {
      const { index, path, advanceWidth } = font.charToGlyph(character);
      if (!index) continue;
      glyphs.push(new Glyph({ name: `g${glyphs.length}`, unicode: character.codePointAt(0), advanceWidth, path }));
      wanted.delete(character);
    }
  }
  if (!font || glyphs.length === 1) return '';
  const { unitsPerEm, ascender, descender } = font;
  const subset = new NewFont({
    familyName: family,
    styleName: 'Regular',
    unitsPerEm,
    ascender,
    descender,
    glyphs,
    createdTimestamp: 1,
    copyright: font.getEnglishName('copyright'),
    license: 'SIL Open Font License 1.1',
  });
  const data = btoa(Array.from(new Uint8Array(subset.toArrayBuffer()), (byte) => String.fromCharCode(byte)).join(''));
  return `@font-face{font-family:${family};font-style:${style};font-weight:100 900;src:url(data:font/otf;base64,${data})}`;
}

/** CSS that carries the glyphs which these names, and the marks of these scenes, need. */
export async function fontsFor(labels: readonly string[], scenes: readonly Pick<Scene, 'marks'>[]): Promise<string> {
  const names = labels.map((label) => shorten(label, LONGEST_NAME) || '#0123456789').join('');
  const writing = scenes.flatMap(({ marks }) => marks.flatMap((mark) => ('text' in mark ? mark.text : []))).join('');
  return (
    await Promise.all([
      fontFace('Labels', 'italic', names, LABEL_FONTS),
      fontFace('Writing', 'normal', writing, WRITING_FONTS),
    ])
  ).join('');
}
