import { Store } from '#ui/common/store';

export interface RecentTree {
  readonly link: string;
  /** For the menu. Trees from version 1 have none. */
  readonly title?: string;
  /** A graph or a host from the page for paths says so. */
  readonly page?: 'paths';
}

/** Newest first. A draft is text that was typed and has not been drawn. */
interface Work {
  readonly trees: readonly RecentTree[];
  readonly drafts: readonly string[];
}

/** For each of the two pages, so that work on one never pushes out the other's. */
const MOST_TREES = 10;
const MOST_DRAFTS = 3;

/** A link without the keys that only say where the player stands. */
function treeKeyOf(link: string): string {
  return link.replace(/&(step|event|detail|pick|certificate|tidy|predict|reason|v)=[^&]*/g, '');
}

const isText = (value: unknown): boolean => typeof value === 'string';

function merge(work: Work, older: Work): Work {
  const keys = work.trees.map(({ link }) => treeKeyOf(link));
  const all = [...work.trees, ...older.trees.filter(({ link }) => !keys.includes(treeKeyOf(link)))];
  return {
    trees: all.filter((tree) => all.filter(({ page }) => page === tree.page).indexOf(tree) < MOST_TREES),
    drafts: [...work.drafts, ...older.drafts.filter((draft) => !work.drafts.includes(draft))].slice(0, MOST_DRAFTS),
  };
}

/** The reader's own trees, graphs and drafts, which both playgrounds share. A tab touches only the entries that it has made or changed itself. */
export class Recent {
  private readonly store = new Store<Work>({
    name: 'playground',
    what: 'your trees',
    empty: { trees: [], drafts: [] },
    migrations: [
      ({ link, draft }) => ({ trees: link === undefined ? [] : [{ link }], drafts: draft ? [draft] : [] }),
      // Version 3 only adds entries that version 2 would take for trees.
      (work) => work,
    ],
    isValid: ({ trees, drafts }) =>
      Array.isArray(trees) &&
      trees.every(({ link, title = '' }) => isText(link) && isText(title)) &&
      Array.isArray(drafts) &&
      drafts.every(isText),
    merge,
  });
  work = $state.raw<Work>({ trees: [], drafts: [] });
  warning = $state<string>();

  load(): void {
    this.update((work) => work);
  }

  /** Puts a tree first. An edit names the link that it `replaces`, so that one tree does not fill the list. */
  keepTree(tree: RecentTree, replaces = ''): void {
    this.update(({ trees, drafts }) =>
      merge(
        { trees: [tree], drafts },
        { trees: trees.filter(({ link }) => treeKeyOf(link) !== treeKeyOf(replaces)), drafts },
      ),
    );
  }

  /** Remembers where the player stands in a tree that is in the list, and leaves the order alone. */
  keepPlace(link: string): void {
    const key = treeKeyOf(link);
    this.update((work) => ({
      ...work,
      trees: work.trees.map((tree) => (treeKeyOf(tree.link) === key ? { ...tree, link } : tree)),
    }));
  }

  /** An empty `draft` only removes the one that it replaces. */
  keepDraft(draft: string, replaces: string | undefined): void {
    this.update(({ trees, drafts }) =>
      merge(
        { trees, drafts: draft.trim() ? [draft] : [] },
        { trees, drafts: drafts.filter((other) => other !== replaces) },
      ),
    );
  }

  private update(change: (work: Work) => Work): void {
    const { value, warning } = this.store.update(change);
    // A warning stays, since the write that follows a damaged value succeeds.
    this.work = value;
    this.warning = warning ?? this.warning;
  }
}
