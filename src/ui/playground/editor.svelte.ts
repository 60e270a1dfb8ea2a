import type { Heading } from '#core/grid/drawing';
import { addLeaf, type Editable, type Edited } from '#core/jobs/edits';
import type { Solved } from '#core/jobs/jobs';
import { slotOfGhost } from '#core/scene/free-slots';
import { say } from '#core/scene/sentence';
import { editableScene } from '#core/story/run/editing';
import type { Frame } from '#core/story/storyline';
import { Refusal } from '#core/tree/refusal';
import { NONE, type Vertex } from '#core/tree/tree';
import type { Session, Showing } from './session.svelte';

// Long enough to see the new leaf drawn before the algorithm answers.
const PAUSE_MS = 900;

/** The selection, and the edits made to it. Edits apply to the finished drawing. */
export class Editor {
  private choice = $state.raw<{ vertex: Vertex; subject: number }>();
  /** The vertices of the edits that wait their turn, kept up to date as earlier edits renumber the tree. */
  private waiting: { vertex: Vertex | undefined; solved: Solved }[] = [];

  constructor(
    private readonly session: Session,
    private readonly play: () => void,
  ) {}

  get tree(): Editable | undefined {
    const { solved } = this.session;
    return solved.start ? undefined : solved.run && solved;
  }

  get selected(): Vertex | undefined {
    if (this.session.solved.tree.labels.length === 1) return 0;
    return this.choice?.subject === this.session.subject ? this.choice.vertex : undefined;
  }

  private get lastStep(): number {
    return this.tree?.run.trace.steps.length ?? 0;
  }

  select(vertex: Vertex): void {
    this.choice = vertex === NONE ? undefined : { vertex, subject: this.session.subject };
    this.session.view = {
      ...this.session.view,
      step: this.lastStep,
      event: 0,
      atReason: false,
      picked: [],
      certified: false,
      tidied: false,
    };
  }

  decorate(frame: Frame): Frame {
    const { solved, view } = this.session;
    const isFinished = view.step === this.lastStep;
    const scene = editableScene(solved.tree, frame.scene, isFinished ? this.selected : undefined);
    if (isFinished && this.selected === undefined)
      return {
        scene,
        sentence: say`Pick a vertex. Then add a leaf at a + and watch the algorithm answer, or rename or remove the vertex.`,
      };
    return { ...frame, scene };
  }

  pick(id: number): void {
    if (id >= 0) this.select(id);
    else void this.add(slotOfGhost(id).heading);
  }

  apply(edit: (tree: Editable, selected: Vertex) => Edited | undefined): Promise<boolean> {
    return this.request(
      edit,
      () => ({}),
      ({ vertex }) => this.select(vertex),
    );
  }

  add(heading: Heading): Promise<boolean> {
    const { session } = this;
    return this.request(
      (tree, selected) => addLeaf(tree, selected, heading),
      ({ run: { trace } }) => ({
        grows: trace.additions.every(({ vertex }, i) => vertex === i),
        view: { step: trace.steps.length + 1, detailed: false },
      }),
      ({ vertex }) => {
        this.choice = { vertex, subject: session.subject };
        const { view } = session;
        if (view.step < this.lastStep) setTimeout(() => session.view === view && this.play(), PAUSE_MS);
      },
    );
  }

  /** An edit is meant for the vertex that was selected when it was asked for, however long it has to wait. */
  private async request(
    edit: (tree: Editable, selected: Vertex) => Edited | undefined,
    showing: (before: Editable) => Showing,
    then: (edited: Edited) => void,
  ): Promise<boolean> {
    const { session } = this;
    if (this.selected === undefined) return false;
    const target: (typeof this.waiting)[number] = { vertex: this.selected, solved: session.solved };
    let before = session.solved;
    let edited = undefined as Edited | undefined;
    this.waiting.push(target);
    const worked = await session.edit(
      () => {
        before = session.solved;
        if (!this.tree || target.vertex === undefined || target.solved !== before)
          throw new Refusal('option', 'The tree changed before that edit could be made. Pick the vertex again.');
        edited = edit(this.tree, target.vertex);
        return edited && { recipe: edited.recipe, ...showing(this.tree) };
      },
      () => {
        if (!edited) return;
        for (const other of this.waiting.filter(({ solved }) => solved === before)) {
          other.vertex = edited.renumbered.get(other.vertex ?? NONE);
          other.solved = session.solved;
        }
        then(edited);
      },
    );
    this.waiting = this.waiting.filter((other) => other !== target);
    return worked;
  }
}
