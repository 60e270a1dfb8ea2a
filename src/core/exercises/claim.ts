// A claim is an answer as a value: what is stored, handed in and graded again. It holds no gestures and no drawing's
// coordinates. Claims come back from files and from storage, so each reader here checks the shape that it expects.

/** Plain data that survives JSON. A blank is null. */
export type Claim = number | null | readonly Claim[] | { readonly [part: string]: Claim };

/** Equal answers give equal claims, with their parts in the same order. */
export function isSameClaim(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** Stops the reading of a claim that is no answer to the problem. */
export function demand(condition: boolean): asserts condition {
  if (!condition) throw new RangeError('This claim does not fit the problem.');
}

export function readParts(claim: unknown): Readonly<Record<string, unknown>> {
  demand(typeof claim === 'object' && claim !== null && !Array.isArray(claim));
  return claim as Record<string, unknown>;
}

export function readList(claim: unknown, longest: number): readonly unknown[] {
  demand(Array.isArray(claim) && claim.length <= longest);
  return claim;
}

export function readTuple(claim: unknown, length: number): readonly unknown[] {
  demand(Array.isArray(claim) && claim.length === length);
  return claim;
}

/** One of `count` things, such as the vertices of a tree. */
export function readIndex(claim: unknown, count: number): number {
  demand(typeof claim === 'number' && Number.isInteger(claim) && claim >= 0 && claim < count);
  return claim;
}

/** Different things out of `count`. */
export function readIndexes(claim: unknown, count: number, longest: number = count): number[] {
  const indexes = readList(claim, longest).map((item) => readIndex(item, count));
  demand(new Set(indexes).size === indexes.length);
  return indexes;
}

/** A number that the reader has typed, or else has left blank. */
export function readNumber(claim: unknown): number | undefined {
  if (claim === null) return undefined;
  demand(typeof claim === 'number' && Number.isFinite(claim));
  return claim;
}

/** An option of a menu, which the reader may have left blank. */
export function readChoice(claim: unknown, count: number): number | undefined {
  return claim === null ? undefined : readIndex(claim, count);
}

/** The edges of a simple graph on `count` vertices, each with its smaller end first. */
export function readPairs(claim: unknown, count: number): [number, number][] {
  const pairs = readList(claim, count * count).map((pair): [number, number] => {
    const [smaller, larger] = readIndexes(pair, count, 2);
    demand(smaller < larger);
    return [smaller, larger];
  });
  demand(new Set(pairs.map(String)).size === pairs.length);
  return pairs;
}

export function ascending(numbers: readonly number[]): number[] {
  return numbers.toSorted((a, b) => a - b);
}

export function sortedPairs(pairs: readonly (readonly [number, number])[]): (readonly [number, number])[] {
  return pairs.toSorted((one, other) => one[0] - other[0] || one[1] - other[1]);
}
