import { DEFAULT_CHOICES, type Choices } from '#core/bends/trace';
import { PAPER_RUN } from '#core/examples/paper';
import type { Drawing } from '#core/grid/drawing';
import { makeRun } from '#core/grid/run';
import { JOBS, type Solved } from '#core/jobs/jobs';
import { writeDrawing } from '#core/links/drawing-code';
import { readLink, writeLink } from '#core/links/playground';
import {
  DEFAULT_RECIPE,
  FIRST_VIEW,
  TELLING_CHOICES,
  type Recipe,
  type RunView,
  type Source,
  type Way,
} from '#core/links/recipe';
import { linearStoryline } from '#core/story/linear-method';
import { Refusal } from '#core/tree/refusal';
import { Latest } from '#ui/common/latest';
import { Runner } from './runner.svelte';

export interface Failure {
  /** Where on the page it belongs. */
  readonly place: 'link' | 'source' | 'tools';
  readonly message: string;
  /** The refused text of a link, which the reader may be able to mend. */
  readonly text?: string;
  /** Formats in which the refused text could be read. */
  readonly formats?: readonly string[];
}

export interface Showing {
  /** Where to open. By default it is the closing stop, or the first step for a reader who is predicting. */
  readonly view?: Partial<RunView>;
  readonly place?: Failure['place'];
  /** The tree on screen has only grown, so the picture can move there instead of being replaced. */
  readonly grows?: boolean;
}

/** How the tree on screen came there: by an edit of the one before, from the reader's text or menu, or in someone's link. */
export type Origin = 'edit' | 'chosen' | 'link';

/** Starting a worker takes longer than these take in place. */
function isQuick({ source }: Recipe): boolean {
  return source.kind === 'example' || (source.kind === 'random' ? source.size <= 100 : source.text.length <= 600);
}

/**
 * The tree on screen, what is shown of it, and the way back to earlier trees. A failure changes nothing but `failure`.
 * Requests are carried out in turn, so an edit or Undo that comes while the worker is busy builds on the one before.
 */
export class Session {
  recipe = $state.raw(DEFAULT_RECIPE);
  solved = $state.raw<Solved>({
    ...PAPER_RUN,
    choices: { ...DEFAULT_CHOICES, ...PAPER_RUN.choices },
    notes: [],
    rivals: [],
    run: makeRun(PAPER_RUN),
  });
  view = $state.raw(FIRST_VIEW);
  failure = $state.raw<Failure>();
  /** Changes when the picture is of another tree. */
  subject = $state(0);
  past = $state.raw<readonly Recipe[]>([]);
  future = $state.raw<readonly Recipe[]>([]);
  readonly linear = $derived.by(() => {
    const { tree, start, linings } = this.solved;
    return start && linings && linearStoryline(tree, start, linings);
  });
  /** Told of every tree that comes on screen, and of the one before. */
  onshow: (origin: Origin, before: Recipe) => void = () => {};
  private queue: Promise<unknown> = Promise.resolve();
  private readonly replacements = new Latest();
  private isReplacing = false;
  private cancellations = 0;
  private readonly origins = new WeakMap<Recipe, Origin>();

  /** `helper` packs and saves, so that neither can end the `solver`'s work. */
  constructor(
    readonly solver = new Runner(),
    readonly helper = new Runner(),
  ) {}

  /** Does some work, and turns its failure into a message. */
  async attempt<Result>(place: Failure['place'], work: () => Result | Promise<Result>): Promise<Result | undefined> {
    try {
      this.failure = undefined;
      return await work();
    } catch (error) {
      if (error instanceof Refusal) {
        // A fault in the link's own keys says so itself. One in the tree that it holds needs that said first.
        const lead =
          place === 'link' && error.cause !== 'link' && error.cause !== 'ambiguous' ? 'This link is broken. ' : '';
        this.failure = { place, message: lead + error.message, formats: error.formats };
      } else {
        this.failure = {
          place,
          message: `That did not work (${(error as Error).message}). Nothing is lost: check your connection and reload the page.`,
        };
      }
      return undefined;
    }
  }

  /** Shows another tree, and says whether that worked. Of several such requests, the latest wins. */
  change(recipe: Recipe, showing: Showing = {}): Promise<boolean> {
    return this.replace('chosen', async () => ({ recipe, ...showing }));
  }

  /** Shows a tree that is made here, in the way that is in use. */
  make(source: Source, choices: Partial<Choices> = TELLING_CHOICES, showing?: Showing): Promise<boolean> {
    return this.change({ source, choices, way: this.recipe.way }, showing);
  }

  open(hash: string, origin: Origin = 'link'): Promise<boolean> {
    return this.replace(origin, async () => {
      const link = await this.attempt('link', () => readLink(hash));
      return link && { ...link, place: 'link' };
    });
  }

  /** `make` is called once all earlier requests are done. It gives undefined if there is nothing to change. */
  edit(make: () => (Showing & { recipe: Recipe }) | undefined, then: () => void = () => {}): Promise<boolean> {
    return this.inTurn(async () => {
      const edited = await this.attempt('tools', make);
      const worked =
        edited !== undefined && (await this.showNext(edited.recipe, { place: 'tools', ...edited }, 'edit'));
      if (worked) then();
      return worked;
    });
  }

  /** Keeps a drawing made by hand. Nothing has to be solved again, so it takes effect at once. */
  redraw(start: Drawing): void {
    const before = this.recipe;
    this.recipe = { ...before, drawing: writeDrawing(this.solved.tree, start) };
    this.solved = { ...this.solved, start };
    this.record(before, 'edit');
  }

  /** The other two ways share their drawing, so the linear method can be asked to finish what was begun by hand. */
  chooseWay(way: Way): Promise<boolean> {
    return this.edit(() => ({ recipe: { ...this.recipe, way }, view: { step: 0 } }));
  }

  undo(): Promise<boolean> {
    return this.travel('past', 'future');
  }

  redo(): Promise<boolean> {
    return this.travel('future', 'past');
  }

  /** Ends the work under way, and drops all that waits for it. */
  cancel(): void {
    this.cancellations++;
    this.solver.cancel();
    this.helper.cancel();
  }

  /** The part of an address after # that restores what is on screen. */
  hash(): Promise<string> {
    return writeLink({ recipe: this.recipe, view: this.view });
  }

  private inTurn(request: () => Promise<boolean>): Promise<boolean> {
    const { cancellations } = this;
    const done = this.queue.then(() => cancellations === this.cancellations && request());
    this.queue = done;
    return done;
  }

  private replace(origin: Origin, find: () => Promise<(Showing & { recipe: Recipe }) | undefined>): Promise<boolean> {
    const isLatest = this.replacements.begin();
    if (this.isReplacing) this.solver.cancel();
    return this.inTurn(async () => {
      const found = await find();
      if (!found || !isLatest()) return false;
      this.isReplacing = true;
      const worked = await this.showNext(found.recipe, found, origin);
      this.isReplacing = false;
      const { source } = found.recipe;
      if (this.failure && source.kind === 'text') this.failure = { ...this.failure, text: source.text };
      return worked;
    });
  }

  private travel(from: 'past' | 'future', to: 'past' | 'future'): Promise<boolean> {
    return this.inTurn(async () => {
      const before = this.recipe;
      const wanted = this[from].at(-1);
      if (!wanted || !(await this.show(wanted, { place: 'tools' }))) return false;
      this[from] = this[from].slice(0, -1);
      this[to] = [...this[to], before];
      // Going back or forth over an edit is an edit again.
      const isEdit = this.origins.get(from === 'past' ? before : wanted) === 'edit';
      const ownOrigin = isEdit ? 'edit' : 'chosen';
      this.onshow(this.origins.get(wanted) === 'link' ? 'link' : ownOrigin, before);
      return true;
    });
  }

  private async showNext(recipe: Recipe, showing: Showing, origin: Origin): Promise<boolean> {
    const before = this.recipe;
    if (!(await this.show(recipe, showing))) return false;
    this.record(before, origin);
    return true;
  }

  private record(before: Recipe, origin: Origin): void {
    this.past = [...this.past, before];
    this.future = [];
    this.origins.set(this.recipe, origin);
    this.onshow(origin, before);
  }

  private async show(recipe: Recipe, { view, place = 'source', grows = false }: Showing): Promise<boolean> {
    const solved = await this.attempt(place, () =>
      isQuick(recipe) ? JOBS.solve(recipe, () => {}) : this.solver.run('solve', recipe),
    );
    if (!solved) return false;
    // The first tangled drawing goes into the link too, so that the link keeps it whatever a later release would choose.
    const drawing = recipe.drawing ?? (solved.start && writeDrawing(solved.tree, solved.start));
    this.recipe = drawing === recipe.drawing ? recipe : { ...recipe, drawing };
    this.solved = solved;
    const last = this.linear?.last ?? (solved.start ? 0 : (solved.run?.trace.steps.length ?? 0));
    const { detailed, predicts } = this.view;
    const step = view?.step ?? (predicts ? 0 : Infinity);
    const isPastEnd = step > last && !solved.start && !view?.tidied;
    this.view = { ...FIRST_VIEW, detailed, predicts, ...view, step: Math.min(step, last) };
    if (isPastEnd) this.view = { ...this.view, certified: true };
    if (!grows) this.subject++;
    return true;
  }
}
