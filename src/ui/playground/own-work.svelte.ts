import { writeEdgeList } from '#core/formats/write';
import { writeLink } from '#core/links/playground';
import type { Recipe } from '#core/links/recipe';
import { counted } from '#core/scene/sentence';
import { shorten } from '#core/tree/refusal';
import { Recent } from './recent.svelte';
import type { Origin, Session } from './session.svelte';

/** The text box, and the keeping of what the reader types and draws. */
export class OwnWork {
  readonly recent = new Recent();
  /** Typed text that is not on screen. */
  draft = $state<string>();
  /** The last link written to the list. Links take a moment to write, and must be kept in order. */
  kept: Promise<void> = Promise.resolve();
  private lastSize = 0;

  constructor(private readonly session: Session) {
    session.onshow = (origin, before) => this.keepShown(origin, before);
  }

  /** What the box holds: the draft, or else the tree on screen. */
  readonly text = $derived.by(() => this.draft ?? this.shownText);
  private readonly shownText = $derived.by(() => {
    const { source } = this.session.recipe;
    return source.kind === 'text' ? source.text : writeEdgeList(this.session.solved.tree);
  });

  /** Opens the link if there is one, and otherwise the newest of the reader's trees. */
  async start(hash: string | undefined): Promise<void> {
    this.recent.load();
    const { trees, drafts } = this.recent.work;
    const newest = trees.find(({ page }) => page === undefined);
    if (hash !== undefined) await this.open(hash, 'link');
    else if (newest) await this.open(newest.link, 'chosen');
    this.draft = drafts[0] ?? this.draft;
    this.session.past = [];
  }

  async open(hash: string, origin: Origin): Promise<void> {
    await this.session.open(hash, origin);
    // A text that no longer reads can be mended in the box. Its link stays in the list meanwhile.
    this.draft ??= this.session.failure?.text;
  }

  type(text: string): void {
    this.recent.keepDraft(text, this.draft);
    this.draft = text;
  }

  /** Notes the step that the reader is at. */
  keepPlace(hash: string): void {
    if (this.session.recipe.source.kind === 'text') this.recent.keepPlace(hash);
  }

  private keepShown(origin: Origin, before: Recipe): void {
    const { recipe, view, solved } = this.session;
    const { source } = recipe;
    const drawnDraft = source.kind === 'text' && source.text === this.draft ? this.draft : undefined;
    // The box follows the tree on screen. A text that was never drawn waits in the menu.
    if (source !== before.source) this.draft = undefined;
    // An edit takes the place of the saved tree, unless it has cut a whole branch from it.
    const isSmallEdit = origin === 'edit' && solved.tree.labels.length >= this.lastSize - 1;
    this.lastSize = solved.tree.labels.length;
    // A tree that came in a link is someone else's until the reader edits it.
    if (source.kind !== 'text' || origin === 'link') return;
    const { labels } = solved.tree;
    const names = shorten(labels.slice(0, 30).filter(Boolean).join(' '), 24);
    const title = `${counted(labels.length, 'vertex', 'vertices')}${names && `: ${names}`}`;
    this.kept = this.kept.then(async () => {
      const replaces = isSmallEdit ? await writeLink({ recipe: before, view }) : undefined;
      this.recent.keepTree({ link: await writeLink({ recipe, view }), title }, replaces);
      if (drawnDraft !== undefined) this.recent.keepDraft('', drawnDraft);
    });
  }
}
