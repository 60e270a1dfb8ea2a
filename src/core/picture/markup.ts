export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Makes any text safe inside XML or HTML. Characters that XML cannot hold at all become U+FFFD. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}

export function rounded(value: number): number {
  return Math.round(value * 1000) / 1000;
}

/** `inner` is markup: text must go through `escapeXml` first. Attribute values are escaped here. */
export function element(tag: string, attributes: Attributes, inner = ''): string {
  let open = tag;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) open += ` ${name}="${typeof value === 'number' ? rounded(value) : escapeXml(value)}"`;
  }
  return inner ? `<${open}>${inner}</${tag}>` : `<${open}/>`;
}
