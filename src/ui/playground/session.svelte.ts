import { DEFAULT_CHOICES } from '#core/bends/trace';
import { PAPER_RUN } from '#core/examples/paper';
import { readLink, writeLink } from '#core/formats/link';
import { DEFAULT_RECIPE, FIRST_VIEW, type Recipe, type RunView } from '#core/formats/recipe';
import { makeRun } from '#core/grid/run';
import { JOBS, type Solved } from '#core/jobs/jobs';
import { Refusal } from '#core/tree/refusal';
import { Latest } from '#ui/common/latest';
import { Runner } from './runner.svelte';

export interface Failure {
  /** Where on the page it belongs. */
  readonly place: 'link' | 'source' | 'tools';
  readonly message: string;
  /** The refused text of a link, which the reader may be able to mend. */
  readonly text?: string;
}

interface Showing {
  /** The step to open at; the last by default. */
  readonly view?: Partial<RunView>;
  readonly place?: Failure['place'];
  /** The tree on screen has only grown, so the picture can move there instead of being replaced. */
  readonly grows?: boolean;
}

/** Starting a worker takes longer than these take in place. */
function isQuick({ source }: Recipe): boolean {
  return source.kind === 'example' || (source.kind === 'random' ? source.size <= 100 : source.text.length <= 600);
}

/** The tree on screen, what is shown of it, and the way back to earlier trees. A failure changes nothing but `failure`. */
export class Session {
  readonly runner = new Runner();
  recipe = $state.raw(DEFAULT_RECIPE);
  solved = $state.raw<Solved>({
    ...PAPER_RUN,
    choices: { ...DEFAULT_CHOICES, ...PAPER_RUN.choices },
    notes: [],
    run: makeRun(PAPER_RUN),
  });
  view = $state.raw(FIRST_VIEW);
  failure = $state.raw<Failure>();
  /** Changes when the picture is of another tree. */
  subject = $state(0);
  past = $state.raw<readonly Recipe[]>([]);
  future = $state.raw<readonly Recipe[]>([]);
  private readonly latest = new Latest();

  /** Does some work, and turns its failure into a message. */
  async attempt<Result>(place: Failure['place'], work: () => Result | Promise<Result>): Promise<Result | undefined> {
    try {
      this.failure = undefined;
      return await work();
    } catch (error) {
      const message = error instanceof Refusal ? error.message : `That did not work: ${(error as Error).message}.`;
      // A fault in the link's own keys says so itself. One in the tree that it holds needs that said first.
      const inLinkedTree = place === 'link' && error instanceof Refusal && error.cause !== 'link';
      this.failure = { place, message: inLinkedTree ? `This link is broken. ${message}` : message };
      return undefined;
    }
  }

  /** Shows a recipe, and says whether that worked. */
  async change(recipe: Recipe, showing: Showing = {}): Promise<boolean> {
    const before = this.recipe;
    const worked = await this.show(recipe, showing);
    if (worked) [this.past, this.future] = [[...this.past, before], []];
    return worked;
  }

  async undo(): Promise<void> {
    const [before, wanted] = [this.recipe, this.past.at(-1)];
    if (wanted && (await this.show(wanted)))
      [this.past, this.future] = [this.past.slice(0, -1), [...this.future, before]];
  }

  async redo(): Promise<void> {
    const [before, wanted] = [this.recipe, this.future.at(-1)];
    if (wanted && (await this.show(wanted)))
      [this.past, this.future] = [[...this.past, before], this.future.slice(0, -1)];
  }

  async open(hash: string): Promise<boolean> {
    const link = await this.attempt('link', () => readLink(hash));
    const worked = link !== undefined && (await this.show(link.recipe, { view: link.view, place: 'link' }));
    if (this.failure && link?.recipe.source.kind === 'text')
      this.failure = { ...this.failure, text: link.recipe.source.text };
    return worked;
  }

  /** The part of an address after # that restores what is on screen. */
  hash(): Promise<string> {
    return writeLink({ recipe: this.recipe, view: this.view });
  }

  private async show(recipe: Recipe, { view, place = 'source', grows = false }: Showing = {}): Promise<boolean> {
    const isLatest = this.latest.begin();
    this.runner.cancel();
    const solved = await this.attempt(place, () =>
      isQuick(recipe) ? JOBS.solve(recipe, () => {}) : this.runner.run('solve', recipe),
    );
    if (!solved || !isLatest()) return false;
    const last = solved.run?.trace.steps.length ?? 0;
    [this.recipe, this.solved] = [recipe, solved];
    this.view = { ...FIRST_VIEW, detailed: this.view.detailed, ...view, step: Math.min(view?.step ?? last, last) };
    if (!grows) this.subject++;
    return true;
  }
}
