import { LAYERS, type Shape } from '#core/picture/shapes';

export interface Group {
  readonly node: SVGGElement;
  shape: Shape;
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

  update(shapes: Iterable<Shape>): void {
    const unwanted = new Map(this.byKey);
    for (const shape of shapes) {
      const group = this.byKey.get(shape.key) ?? this.create(shape);
      if (group.shape.layer !== shape.layer) this.layers[LAYERS.indexOf(shape.layer)].append(group.node);
      unwanted.delete(shape.key);
      setShape(group, shape);
    }
    for (const [key, { node }] of unwanted) {
      this.byKey.delete(key);
      node.remove();
    }
  }

  private create(shape: Shape): Group {
    const node = document.createElementNS('http://www.w3.org/2000/svg', 'g');
    this.layers[LAYERS.indexOf(shape.layer)].append(node);
    const group = { node, shape: { ...shape, markup: '', attributes: {} } };
    this.byKey.set(shape.key, group);
    return group;
  }
}
