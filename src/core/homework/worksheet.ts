import { KIND_NAMES } from '#core/exercises/kinds';
import { levelIn } from '#core/exercises/practice-link';
import { LinkKeys, writeKeys } from '#core/links/keys';
import { Refusal } from '#core/tree/refusal';
import {
  keysOfSet,
  problemsOf,
  readSet,
  SET_VERSION,
  type Objection,
  type Place,
  type ProblemSet,
  type SetProblem,
} from './problem-set';

export const MOST_VARIANTS = 40;

/** What a link means if it names no problems. It may not grow: such links have been handed out. */
const DEFAULT_KINDS = ['count', 'values', 'untangle', 'algorithm', 'witness', 'smallest', 'paths'];

export interface Worksheet extends ProblemSet {
  readonly seed: number;
  readonly variants: number;
  readonly part: 'sheet' | 'key';
}

/** The short form of a set: one problem of each of some kinds, all at one level. */
function readKinds(keys: LinkKeys): ProblemSet {
  const names = KIND_NAMES.join('|');
  const expected = `names from ${KIND_NAMES.join(', ')}, with full stops between them`;
  const listed =
    keys.text('kinds', new RegExp(`^((${names})(\\.(${names}))*)?$`), expected)?.split('.') ?? DEFAULT_KINDS;
  const level = levelIn(keys);
  return {
    version: keys.version,
    rows: KIND_NAMES.filter((kind) => listed.includes(kind)).map((kind) => ({ kind, level, count: 1 })),
    own: [],
  };
}

/** An address with no link in it starts a new worksheet. A link that gives no version is of version 1. */
export function readWorksheet(hash: string): Worksheet {
  const keys = new LinkKeys(hash.includes('=') ? hash : `v=${SET_VERSION}`, SET_VERSION);
  const variants = keys.whole('variants') ?? 1;
  if (variants < 1 || variants > MOST_VARIANTS)
    throw new Refusal('limit', `This link asks for ${variants} variants, and there can be 1 to ${MOST_VARIANTS}.`);
  const part = keys.oneOf('part', ['sheet', 'key']) ?? 'sheet';
  return { ...(readSet(keys) ?? readKinds(keys)), seed: keys.whole('seed') ?? 1, variants, part };
}

export function writeWorksheet({ seed, variants, part, ...set }: Worksheet): string {
  return writeKeys({ ...keysOfSet(set), seed, variants, part }, set.version);
}

/** Seeds count up from the worksheet's, so in version 1 each problem is also the one with that number in Practice. */
function seedAt(sheet: Worksheet, variant: number, { row, inRow }: Place): number {
  const alike = sheet.rows.filter(({ kind, level }) => kind === row.kind && level === row.level);
  const countOf = (rows: typeof alike): number => rows.reduce((sum, { count }) => sum + count, 0);
  return sheet.seed + variant * countOf(alike) + countOf(alike.slice(0, alike.indexOf(row))) + inRow;
}

/** Whether the solution of one problem would be marked right in another. */
function answers({ problem: solved }: SetProblem, { problem }: SetProblem): boolean {
  try {
    return problem.grade(problem.answerFrom(solved.claimOf(solved.solution))).right;
  } catch {
    return false;
  }
}

/** The problems of each variant in turn. From version 2 on, an answer copied from an earlier variant is wrong. */
export async function* variantsOf(sheet: Worksheet): AsyncGenerator<SetProblem[]> {
  const earlier: SetProblem[][] = [];
  const isAnswered: Objection = (candidate, { inSet }) =>
    earlier.some((problems) => answers(problems[inSet], candidate));
  for (let variant = 0; variant < sheet.variants; variant++) {
    const problems = await problemsOf(sheet, (place) => seedAt(sheet, variant, place), isAnswered);
    earlier.push(problems);
    yield problems;
  }
}

/** The least share of a page that a problem takes, with room for its answer. */
function shareOfPage({ problem: { sheet } }: SetProblem): number {
  const { lines = [], needsGrid = false, room = 0 } = sheet ?? {};
  if (lines.length > 10) return 2 / 3;
  return needsGrid || room > 2 ? 1 / 2 : 1 / 3;
}

/** The problems in order, on as few pages as they fit. A last problem that would stand alone gets company if it can. */
export function pagesOf<Item extends SetProblem>(problems: readonly Item[]): Item[][] {
  const fits = (page: readonly Item[]): boolean => page.reduce((sum, item) => sum + shareOfPage(item), 0) < 1.01;
  const pages: Item[][] = [];
  for (const item of problems) {
    const last = pages.at(-1);
    if (last && fits([...last, item])) last.push(item);
    else pages.push([item]);
  }
  const [before = [], last = []] = pages.slice(-2);
  if (before.length > 2 && last.length === 1 && fits([before[2], ...last])) last.unshift(...before.splice(2));
  return pages;
}
