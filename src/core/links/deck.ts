import { LinkKeys, writeKeys } from './keys';

/** A place in a deck, and what the teacher has changed in it. */
export interface DeckLink {
  readonly slide?: string;
  /** Counted from the position that the slide opens at, which for a player may not be its first. */
  readonly click: number;
  /** The ids of the slides that are left out. */
  readonly skip: readonly string[];
  /** The tree for the run: its text, or a link from the playground. */
  readonly tree?: string;
}

export function readDeckLink(hash: string): DeckLink {
  const keys = new LinkKeys(hash);
  return {
    slide: keys.text('slide') ?? /^#([\w-]+)$/.exec(hash)?.[1],
    click: Number(keys.text('click', /^-?\d{1,15}$/, 'a whole number') ?? 0),
    skip: keys.text('skip')?.split('.') ?? [],
    tree: keys.text('tree'),
  };
}

export function writeDeckLink({ slide, click, skip, tree }: DeckLink): string {
  return writeKeys({
    slide,
    click: click !== 0 && click,
    skip: skip.length > 0 && skip.join('.'),
    tree: tree || false,
  });
}
