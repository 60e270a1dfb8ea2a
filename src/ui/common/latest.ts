/** For work that takes a while and may be asked for again meanwhile: only the latest request may show its result. */
export class Latest {
  private requests = 0;

  /** Starts a request. The function returned says whether it is still the latest. */
  begin(): () => boolean {
    const request = ++this.requests;
    return () => request === this.requests;
  }

  /** Outdates whatever is under way. */
  cancel(): void {
    this.requests++;
  }
}
