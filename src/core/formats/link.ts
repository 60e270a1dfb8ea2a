import { SLOT_RULES, type Choices, type Placement } from '#core/bends/trace';
import { ORDERS } from '#core/tree/additions';
import { checkByteCount } from '#core/tree/limits';
import { quote, Refusal } from '#core/tree/refusal';
import { FORMAT_NAMES } from './format';
import { packText, unpackText } from './packing';
import { DEFAULT_RECIPE, WAYS, type Recipe, type RunView, type Source } from './recipe';

const LINK_VERSION = 1;

export interface Link {
  readonly recipe: Recipe;
  readonly view: RunView;
}

// Longer texts are packed, which keeps most trees within a QR code.
const LONGEST_PLAIN = 600;
const COMPASS = 'eswn';

function broken(problem: string): Refusal {
  return new Refusal('link', `This link is broken: ${problem}.`);
}

/** The keys of the part after #, with checks that name the key at fault. */
export class LinkKeys {
  private readonly values = new Map<string, string>();

  readonly version: number;

  /** A kind of link whose meaning has changed gives its `newestVersion`. */
  constructor(hash: string, newestVersion: number = LINK_VERSION) {
    for (const part of hash.replace(/^#/, '').split('&')) {
      const equals = part.indexOf('=');
      if (equals < 0) continue;
      try {
        this.values.set(part.slice(0, equals), decodeURIComponent(part.slice(equals + 1).replaceAll('+', ' ')));
      } catch {
        throw broken(`the percent-encoding of ${quote(part.slice(0, equals))} is damaged or cut short`);
      }
    }
    this.version = this.whole('v') ?? LINK_VERSION;
    if (this.version < LINK_VERSION || this.version > newestVersion) {
      const known = newestVersion > LINK_VERSION ? `versions up to ${newestVersion}` : `version ${LINK_VERSION}`;
      throw new Refusal(
        'link',
        `This link has version ${this.version}, and this copy of the site reads only ${known}.`,
      );
    }
  }

  text(key: string, pattern?: RegExp, expected?: string): string | undefined {
    const value = this.values.get(key);
    if (value !== undefined && pattern && !pattern.test(value))
      throw broken(`${key} should be ${expected}, not ${quote(value)}`);
    return value;
  }

  whole(key: string): number | undefined {
    const digits = this.text(key, /^\d{1,15}$/, 'a whole number');
    return digits === undefined ? undefined : Number(digits);
  }

  oneOf<Name extends string>(key: string, names: readonly Name[]): Name | undefined {
    return this.text(key, new RegExp(`^(${names.join('|')})$`), `one of ${names.join(', ')}`) as Name | undefined;
  }
}

export function writeKeys(
  keys: Readonly<Record<string, string | number | false | undefined>>,
  version: number = LINK_VERSION,
): string {
  return Object.entries({ ...keys, v: version })
    .flatMap(([key, value]) =>
      typeof value === 'string' || typeof value === 'number' ? [`${key}=${encodeURIComponent(value)}`] : [],
    )
    .join('&');
}

async function readSource(keys: LinkKeys): Promise<Source> {
  const [packed, name, size] = [keys.text('z'), keys.text('example'), keys.whole('random')];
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
  const [way, drawing] = [
    keys.oneOf('way', WAYS),
    keys.text('drawing', /^[eswn\d]*$/, 'the letters e, s, w and n, with lengths'),
  ];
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
