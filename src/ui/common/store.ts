/** How one kind of value is kept. */
export interface StoredFormat<Value> {
  readonly name: string;
  /** What is kept, to name in a message. */
  readonly what: string;
  readonly empty: Value;
  /** The i-th step turns a value of version i + 1 into one of version i + 2. It throws on a damaged value. */
  readonly migrations: readonly ((value: Record<string, unknown>) => Record<string, unknown>)[];
  isValid(value: Record<string, unknown>): boolean;
  /** Everything that is in either, with the first preferred. */
  merge(value: Value, older: Value): Value;
}

export interface Stored<Value> {
  readonly value: Value;
  /** Why the value will not last, or what became of the one before, as a sentence for the reader. */
  readonly warning?: string;
}

/**
 * Something kept in this browser under a version. Several tabs share it, so every change starts from what is stored
 * at that moment. Where nothing can be stored, the value lasts as long as the page.
 */
export class Store<Value extends object> {
  private readonly key: string;
  private readonly version: number;
  private unsaved: Value | undefined;

  constructor(private readonly format: StoredFormat<Value>) {
    this.key = `fewest-bends:${format.name}`;
    this.version = format.migrations.length + 1;
  }

  load(): Stored<Value> {
    return this.update((value) => value);
  }

  update(change: (value: Value) => Value): Stored<Value> {
    const { what, empty } = this.format;
    const aside = `${this.key}:unreadable`;
    let value = this.unsaved ?? empty;
    let isChanged = false;
    try {
      const text = localStorage.getItem(this.key);
      const asideText = localStorage.getItem(aside);
      const stored = this.parse(text);
      const rescued = this.parse(asideText);
      if (stored === 'newer') {
        const warning = `A newer release of this site has stored ${what}. That is left as it is, and nothing from this page will be kept. Reload to get the newer release.`;
        this.unsaved = change(value);
        return { value: this.unsaved, warning };
      }
      // Release 1.0.0 set aside values that were sound: those of later releases, and trees that it failed to download a reader for.
      for (const found of [stored, rescued]) if (typeof found === 'object') value = this.format.merge(value, found);
      value = change(value);
      isChanged = true;
      if (stored === 'damaged') localStorage.setItem(aside, text ?? '');
      const next = JSON.stringify({ version: this.version, ...value });
      if (next !== text && (text !== null || JSON.stringify(value) !== JSON.stringify(empty)))
        localStorage.setItem(this.key, next);
      if (typeof rescued === 'object' && stored !== 'damaged') localStorage.removeItem(aside);
      this.unsaved = undefined;
      return {
        value,
        warning:
          stored === 'damaged'
            ? `What this browser had stored for ${what} could not be read, so the page starts afresh.`
            : undefined,
      };
    } catch (error) {
      this.unsaved = isChanged ? value : change(value);
      const fault = (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
      return {
        value: this.unsaved,
        warning: `This browser’s storage is ${fault}, so ${what} will not be kept when you leave.`,
      };
    }
  }

  private parse(text: string | null): Value | 'missing' | 'newer' | 'damaged' {
    if (text === null) return 'missing';
    try {
      const { version, ...fields } = JSON.parse(text);
      if (!Number.isInteger(version) || version < 1) return 'damaged';
      if (version > this.version) return 'newer';
      const value = this.format.migrations.slice(version - 1).reduce((old, migrate) => migrate(old), fields);
      return this.format.isValid(value) ? value : 'damaged';
    } catch {
      return 'damaged';
    }
  }
}
