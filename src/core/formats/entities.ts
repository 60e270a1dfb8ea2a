import { characterEntitiesHtml4 } from 'character-entities-html4';

const NAMED = new Map([...Object.entries(characterEntitiesHtml4), ['apos', "'"]]);

/** Decodes the entities of HTML 4, which are those that Graphviz knows. Any other stays as it is. */
export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w{2,8}));/gi, (entity, number?: string, name?: string) => {
    const code = Number(number?.replace(/^x/i, '0x'));
    if (name) return NAMED.get(name) ?? entity;
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}
