/** Something kept in this browser under a version. A problem with storage never throws: it comes back as a sentence. */
export class Store<Value extends object> {
  private readonly key: string;

  constructor(
    name: string,
    private readonly version: number,
    private readonly isValid: (value: Record<string, unknown>) => boolean,
    /** What is kept, to name in a message. */
    private readonly what: string,
  ) {
    this.key = `fewest-bends:${name}`;
  }

  load(): { value?: Value; problem?: string } {
    let stored: string | null;
    try {
      stored = localStorage.getItem(this.key);
    } catch {
      return { problem: `This browser blocks storage, so ${this.what} will not be kept when you leave.` };
    }
    if (stored === null) return {};
    try {
      const { version, ...value } = JSON.parse(stored);
      if (version === this.version && this.isValid(value)) return { value };
    } catch {
      // Reported below, like any other content that cannot be used.
    }
    return { problem: this.setAside() };
  }

  /** Moves what cannot be read out of the way without destroying it: a newer release may have written it. */
  setAside(): string {
    try {
      localStorage.setItem(`${this.key}:unreadable`, localStorage.getItem(this.key) ?? '');
      localStorage.removeItem(this.key);
    } catch {
      // Then it stays where it is until the next save.
    }
    return `What this browser had stored for ${this.what} could not be read, so the page starts afresh.`;
  }

  save(value: Value): string | undefined {
    try {
      localStorage.setItem(this.key, JSON.stringify({ version: this.version, ...value }));
      return undefined;
    } catch (error) {
      return `This browser’s storage is ${(error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked'}, so ${this.what} will not be kept when you leave.`;
    }
  }
}
