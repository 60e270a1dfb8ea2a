export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isName(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

/** A name as text. A tuple of names is one too, as in a grid graph's (0, 1). */
export function nameIn(value: unknown): string | undefined {
  if (isName(value)) return String(value);
  return Array.isArray(value) && value.length > 1 && value.every(isName) ? `(${value.join(', ')})` : undefined;
}

/** The value under the first of these keys that the object has, in any case. */
export function fieldOf(fields: Fields, ...keys: string[]): unknown {
  for (const wanted of keys) {
    const value =
      fields[wanted] ?? fields[Object.keys(fields).find((key) => key.trim().toLowerCase() === wanted) ?? wanted];
    if (value !== undefined && value !== null) return value;
  }
  return undefined;
}

/** Several libraries keep an item's own fields one level down. */
export function unwrapped(item: unknown): unknown {
  const inner = isFields(item) ? (item.data ?? item.attributes) : undefined;
  return isFields(inner) && isFields(item) ? { ...inner, ...item } : item;
}

export function labelOf(node: unknown): string | undefined {
  const label = isFields(node) ? fieldOf(node, 'label', 'name', 'title', 'text', 'id', 'key', 'val', 'node') : node;
  return isName(label) ? String(label) : undefined;
}
