import type { Heading } from '#core/grid/drawing';
import { addLeaf, type Editable, type Edited } from '#core/jobs/edits';
import { slotOfGhost } from '#core/scene/free-slots';
import { editableScene } from '#core/scene/run/editing';
import { say } from '#core/scene/sentence';
import type { Frame } from '#core/scene/storyline';
import { NONE, type Vertex } from '#core/tree/tree';
import type { Session } from './session.svelte';

// Long enough to see the new leaf drawn before the algorithm answers.
const PAUSE_MS = 900;

/** The selection, and the edits made to it. Edits apply to the finished drawing. */
export class Editor {
  private choice = $state.raw<{ vertex: Vertex; subject: number }>();

  constructor(
    private readonly session: Session,
    private readonly play: () => void,
  ) {}

  get tree(): Editable | undefined {
    const { solved } = this.session;
    return solved.run && solved;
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

  async apply(edit: (tree: Editable, selected: Vertex) => Edited | undefined): Promise<void> {
    const edited = this.tree && this.selected !== undefined ? edit(this.tree, this.selected) : undefined;
    if (edited && (await this.session.change(edited.recipe, { place: 'tools' }))) this.select(edited.vertex);
  }

  async add(heading: Heading): Promise<void> {
    const { session, tree, selected } = this;
    if (!tree || selected === undefined) return;
    const step = this.lastStep + 1;
    const grows = tree.run.trace.additions.every(({ vertex }, i) => vertex === i);
    const edited = await session.attempt('tools', () => addLeaf(tree, selected, heading));
    if (!edited || !(await session.change(edited.recipe, { place: 'tools', grows, view: { step, detailed: false } })))
      return;
    this.choice = { vertex: edited.vertex, subject: session.subject };
    const { view } = session;
    if (step < this.lastStep) setTimeout(() => session.view === view && this.play(), PAUSE_MS);
  }
}
