/** The first candidate that makes a good problem. Every kind of exercise finds one within a few dozen tries. */
export function firstSuitable<Candidate>(make: () => Candidate, suits: (candidate: Candidate) => boolean): Candidate {
  for (let tries = 0; tries < 20_000; tries++) {
    const candidate = make();
    if (suits(candidate)) return candidate;
  }
  throw new Error('No problem of this kind could be found for the seed.');
}
