import { decodeEntities } from '#core/formats/entities';
import type { Token } from './tokens';

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** A label as Graphviz would show it, on one line. A record shows its fields, without their ports and rules. */
export function shownLabel({ kind, text }: Token, name: string, isRecord: boolean): string {
  if (kind === 'html')
    return decodeEntities(
      oneLine(text.replace(/<\/?(b|i|u|o|s|sub|sup|font)\b[^<>]*>/gi, '').replace(/<[^<>]*>/g, ' ')),
    );
  const fields = isRecord ? text.replace(/\\[^]|<[^<>]*>|[{|}]/g, (found) => (found[0] === '\\' ? found : ' ')) : text;
  const shown = fields.replace(/\\([^])/g, (_, next) => {
    if (next === 'N') return name;
    return 'nlr'.includes(next) ? ' ' : next;
  });
  return decodeEntities(isRecord ? oneLine(shown) : shown);
}
