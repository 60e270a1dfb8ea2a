import katex from 'katex';
import { escapeXml } from '#core/picture/markup';
import { KATEX_OPTIONS } from './maths';

/** Text as HTML, with what stands between dollar signs set as formulas. Bad TeX throws. */
export function withFormulas(text: string): string {
  return text
    .split('$')
    .map((part, i) => (i % 2 === 1 ? katex.renderToString(part, KATEX_OPTIONS) : escapeXml(part)))
    .join('');
}
