import { MAX_DEGREE, treeFromParents, type Tree, type Vertex } from './tree';

/** Draws a whole number from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

/** A counter put through an integer hash. Links hold seeds, so the sequence must never change. */
export function seededRandom(seed: number): Random {
  const scramble = (value: number): number => {
    const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  let counter = scramble(seed);
  return (bound) => {
    counter = (counter + 0x9e3779b9) | 0;
    return Math.floor((scramble(counter) / 2 ** 32) * bound);
  };
}

export function pickOne<Item>(items: readonly Item[], random: Random): Item {
  return items[random(items.length)];
}

/** Each new vertex joins a uniformly chosen vertex that still has room. */
export function randomTree(size: number, random: Random, maxDegree: number = MAX_DEGREE): Tree {
  const parents: Vertex[] = [];
  const degree = [0];
  const roomy: Vertex[] = [0];
  for (let vertex = 1; vertex < size; vertex++) {
    const place = random(roomy.length);
    const parent = roomy[place];
    parents.push(parent);
    degree.push(1);
    if (++degree[parent] === maxDegree) roomy[place] = vertex;
    else roomy.push(vertex);
  }
  return treeFromParents(parents);
}

export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const left = [...items];
  return items.map(() => left.splice(random(left.length), 1)[0]);
}

/** The first candidate that makes a good problem. Every kind of exercise finds one within a few dozen tries. */
export function firstSuitable<Candidate>(make: () => Candidate, suits: (candidate: Candidate) => boolean): Candidate {
  for (let tries = 0; tries < 20_000; tries++) {
    const candidate = make();
    if (suits(candidate)) return candidate;
  }
  throw new Error('No problem of this kind could be found for the seed.');
}
