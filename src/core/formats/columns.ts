const SOURCES = /^(source|src|from|start|tail|origin|(node|vertex)(1|a))(id|node|vertex|name)?$/;
const TARGETS = /^(target|tgt|dst|dest|destination|to|end|head|(node|vertex)(2|b))(id|node|vertex|name)?$/;
const PARENTS = /^(parent(id|node|name|key)?|pid|reportsto|manager(id)?)$/;
const SIDES = [/^(left(child|id)?|lchild)$/, /^(right(child|id)?|rchild)$/];
const IDS = [/^((child|node|vertex)id|id|key)$/, /^(child|node|vertex|employee)(name)?$/, /^(name|label)$/];

/** Which columns of a table, or which keys of a list of records, hold the edges. */
export type Columns =
  | { readonly kind: 'ends'; readonly source: number; readonly target: number }
  | { readonly kind: 'parents'; readonly parent: number; readonly ids: readonly number[]; readonly label: number }
  | { readonly kind: 'sides'; readonly id: number; readonly sides: readonly number[] };

/**
 * The meaning of a header, in any order or case, or undefined if it is none. A pair such as “node1 node2” is as likely
 * to be an edge, and counts only if `namesRecur` is known to be false.
 */
export function columnsOf(header: readonly string[], namesRecur = true): Columns | undefined {
  const names = header.map((name) => name.toLowerCase().replace(/[\s_.-]/g, ''));
  const find = (pattern: RegExp): number => names.findIndex((name) => pattern.test(name));
  const [source, target, parent] = [SOURCES, TARGETS, PARENTS].map(find);
  const ids = IDS.map(find).filter((column) => column >= 0);
  if (parent >= 0 && ids.length > 0) return { kind: 'parents', parent, ids, label: find(IDS[2]) };
  const sides = SIDES.map(find);
  const id = ids[0] ?? find(/^(val|value|data|root|parent)$/);
  if (id >= 0 && !sides.includes(-1)) return { kind: 'sides', id, sides };
  const isEdge = namesRecur && names.length === 2 && /^(start|tail|origin|(node|vertex)\w)$/.test(names[source] ?? '');
  return source >= 0 && target >= 0 && !isEdge ? { kind: 'ends', source, target } : undefined;
}
