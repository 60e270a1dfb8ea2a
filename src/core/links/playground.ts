import { SLOT_RULES, type Choices, type Placement } from '#core/bends/trace';
import { FORMAT_NAMES } from '#core/formats/format';
import { ORDERS } from '#core/tree/additions';
import { checkByteCount } from '#core/tree/limits';
import { Refusal } from '#core/tree/refusal';
import { broken, LinkKeys, writeKeys } from './keys';
import { packText, unpackText } from './packing';
import { DEFAULT_RECIPE, WAYS, type Recipe, type RunView, type Source } from './recipe';

export interface Link {
  readonly recipe: Recipe;
  readonly view: RunView;
}

// Longer texts are packed, which keeps most trees within a QR code.
const LONGEST_PLAIN = 600;
const COMPASS = 'eswn';

async function readSource(keys: LinkKeys): Promise<Source> {
  const packed = keys.text('z');
  const name = keys.text('example');
  const size = keys.whole('random');
  const text =
    packed === undefined
      ? keys.text('tree')
      : await unpackText(packed).catch((error) =>
          Promise.reject(error instanceof Refusal ? error : broken('its packed tree is damaged or cut short')),
        );
  if (text !== undefined) {
    checkByteCount(text.length);
    return { kind: 'text', text, format: keys.oneOf('format', FORMAT_NAMES) };
  }
  if (size !== undefined) return { kind: 'random', size };
  return name === undefined ? DEFAULT_RECIPE.source : { kind: 'example', name };
}

function readChoices(keys: LinkKeys): Partial<Choices> {
  const script = keys.text('slots')?.match(/^[st]*$/)?.[0];
  const choices = {
    start: keys.whole('start'),
    order: keys.oneOf('order', ORDERS),
    slots:
      script === undefined
        ? keys.oneOf('slots', SLOT_RULES)
        : [...script].map((letter): Placement => (letter === 's' ? 'straight' : 'turn')),
    seed: keys.whole('seed'),
    ties: keys.oneOf('ties', ['careful', 'careless']),
  };
  return Object.fromEntries(Object.entries(choices).filter(([, value]) => value !== undefined));
}

/** Reads the part of an address after #. Keys that it does not know are ignored. */
export async function readLink(hash: string): Promise<Link> {
  const keys = new LinkKeys(hash);
  const compass = keys.text('headings', /^[eswn.]*$/, 'the letters e, s, w and n');
  const headings =
    compass === undefined
      ? undefined
      : [...compass].map((letter) => (letter === '.' ? undefined : COMPASS.indexOf(letter)));
  const way = keys.oneOf('way', WAYS);
  const drawing = keys.text('drawing', /^[eswn\d]*$/, 'the letters e, s, w and n, with lengths');
  const view = {
    step: keys.whole('step') ?? 0,
    event: keys.whole('event') ?? 0,
    detailed: keys.oneOf('detail', ['steps', 'calls']) === 'calls',
    atReason: !!keys.whole('reason'),
    predicts: !!keys.whole('predict'),
    picked:
      keys
        .text('pick', /^\d+(\.\d+)?$/, 'one or two vertex numbers')
        ?.split('.')
        .map(Number) ?? [],
    certified: !!keys.whole('certificate'),
    tidied: !!keys.whole('tidy'),
  };
  return { recipe: { source: await readSource(keys), choices: readChoices(keys), headings, way, drawing }, view };
}

const sourceKeys = new WeakMap<Source, Promise<Record<string, string | number | undefined>>>();

async function writeSource(source: Source): Promise<Record<string, string | number | undefined>> {
  if (source.kind === 'example') return { example: source.name };
  if (source.kind === 'random') return { random: source.size };
  // Half a surrogate pair cannot be percent-encoded.
  const text = source.text.replace(/\p{Cs}/gu, '\uFFFD');
  return text.length > LONGEST_PLAIN
    ? { z: await packText(text), format: source.format }
    : { tree: text, format: source.format };
}

export async function writeLink({ recipe: { source, choices, headings, way, drawing }, view }: Link): Promise<string> {
  // A link is written at every step, and packing a large text once is enough.
  if (!sourceKeys.has(source)) sourceKeys.set(source, writeSource(source));
  const { start, order, slots, seed, ties } = choices;
  return writeKeys({
    ...(await sourceKeys.get(source)),
    step: view.step,
    start,
    order: typeof order === 'string' && order,
    slots: typeof slots === 'object' ? slots.map(([letter]) => letter).join('') : slots,
    headings: headings?.map((heading) => (heading === undefined ? '.' : COMPASS[heading])).join(''),
    seed,
    ties,
    way: way !== 'paper' && way,
    drawing,
    reason: view.atReason && 1,
    predict: view.predicts && 1,
    detail: view.detailed && 'calls',
    event: view.event > 0 && view.event,
    pick: view.picked.length > 0 && view.picked.join('.'),
    certificate: view.certified && 1,
    tidy: view.tidied && 1,
  });
}
