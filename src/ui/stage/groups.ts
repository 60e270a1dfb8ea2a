import { LAYERS, type Shape } from '#core/scene/shapes';

export interface Group {
  readonly node: SVGGElement;
  shape: Shape;
}

/** How the groups on screen differ from those before. */
export interface Changes {
  readonly entering: readonly Group[];
  /** Still in the document, so that they can be faded; whoever asked for the change removes them. */
  readonly leaving: readonly Group[];
  readonly altered: readonly (Group & { readonly was: Shape })[];
}

export function setAttribute(node: Element, name: string, value: string | number | undefined): void {
  if (value === undefined) node.removeAttribute(name);
  else if (node.getAttribute(name) !== String(value)) node.setAttribute(name, String(value));
}

// A far view adds a thousand groups with the same markup at once, and copying is much quicker than parsing.
let lastParsed: { markup: string; nodes: Node[] } | undefined;

function fill(node: Element, markup: string): void {
  if (lastParsed?.markup === markup)
    return node.replaceChildren(...lastParsed.nodes.map((child) => child.cloneNode(true)));
  node.innerHTML = markup;
  lastParsed = { markup, nodes: [...node.cloneNode(true).childNodes] };
}

function setShape(group: Group, shape: Shape): void {
  const { node, shape: was } = group;
  if (was.markup !== shape.markup) fill(node, shape.markup);
  for (const name in { ...was.attributes, ...shape.attributes }) {
    if (was.attributes?.[name] !== shape.attributes?.[name]) setAttribute(node, name, shape.attributes?.[name]);
  }
  group.shape = shape;
}

/** The keyed groups in the layers of one SVG. An update touches only those that differ. */
export class Groups {
  readonly byKey = new Map<string, Group>();

  /** Takes over the markup that `layersMarkup` made for these shapes. */
  constructor(
    private readonly layers: readonly Element[],
    shapes: Iterable<Shape>,
  ) {
    const nodes = layers.map((layer) => [...layer.children].reverse());
    for (const shape of shapes) {
      const node = nodes[LAYERS.indexOf(shape.layer)].pop() as SVGGElement | undefined;
      if (this.byKey.has(shape.key)) node?.remove();
      else if (node) this.byKey.set(shape.key, { node, shape });
    }
  }

  update(shapes: Iterable<Shape>): Changes {
    const unwanted = new Map(this.byKey);
    const entering: Group[] = [];
    const altered: (Group & { was: Shape })[] = [];
    for (const shape of shapes) {
      const known = this.byKey.get(shape.key);
      const group = known ?? this.create(shape);
      if (!known) entering.push(group);
      else if (known.shape.markup !== shape.markup) altered.push({ node: known.node, shape, was: known.shape });
      unwanted.delete(shape.key);
      setShape(group, shape);
    }
    for (const key of unwanted.keys()) this.byKey.delete(key);
    return { entering, leaving: [...unwanted.values()], altered };
  }

  private create(shape: Shape): Group {
    const node = document.createElementNS('http://www.w3.org/2000/svg', 'g');
    this.layers[LAYERS.indexOf(shape.layer)].append(node);
    const group = { node, shape: { ...shape, markup: '', attributes: {} } };
    this.byKey.set(shape.key, group);
    return group;
  }
}

/** A group on its way out is no longer a vertex or a button. */
export function removeAttributes(group: Group): void {
  setShape(group, { ...group.shape, attributes: {} });
}
