// What every link of the site has in common: keys and values after the #, and a version.
import { quote, Refusal } from '#core/tree/refusal';

const LINK_VERSION = 1;

export function broken(problem: string): Refusal {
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
