import type { Addition } from '#core/tree/additions';
import type { Vertex } from '#core/tree/tree';
import { carry, valuesAwayFrom, type Values } from './ahead';
import { balanceStep } from './balance-step';
import { bendsFromValues, bendsOfModel } from './count';
import { lighterSide } from './lighter-side';
import { attach, emptyModel, neighbourAt, opposite, type Model, type Slot } from './model';
import { TIE_RULES, type TieRule } from './ties';
import type { CallEvent, CheckEvent, Choices, Step } from './trace';

interface Options {
  readonly additions: readonly Addition[];
  readonly ties: Choices['ties'];
  /** Which free slot of its parent the i-th new vertex takes, counting from 0. */
  readonly slotFor: (model: Model, parent: Vertex, i: number) => Slot;
  readonly onStep: (step: Step) => void;
  /** Left out when only the steps are wanted, which saves an object for each call. */
  readonly onVisit?: (event: CallEvent | CheckEvent) => void;
}

/**
 * The M of Algorithm 1. It keeps the values that a check reads, and reports all that is done to it.
 *
 * An addition works out the values that look away from the new leaf. After that one value for each call and one for
 * each return is enough, since nothing outside a call's branch changes while it runs. So a whole pass is linear.
 */
export class GrowingModel {
  readonly age: Int32Array;
  values: Values = new Int32Array();
  private readonly around: Vertex[][];
  /** For each vertex with an open call Balance(p, v), its p. */
  private readonly caller: Int32Array;
  private readonly rule: TieRule;
  private added = 0;
  private visits = 0;

  /** To go on from the middle of a run, give the model so far and the number of vertices in it. */
  constructor(
    private readonly options: Options,
    readonly model: Model = emptyModel(options.additions.length),
    size = 1,
  ) {
    const { additions, ties } = options;
    this.age = new Int32Array(additions.length);
    additions.forEach(({ vertex }, i) => (this.age[vertex] = i));
    this.around = additions.map(() => []);
    this.caller = new Int32Array(additions.length);
    this.rule = TIE_RULES[ties];
    for (const { vertex, parent } of additions.slice(1, size)) this.join(vertex, parent);
  }

  /** N(v), in the order of addition. */
  neighbours(v: Vertex): readonly Vertex[] {
    return this.around[v];
  }

  attach(vertex: Vertex, parent: Vertex): void {
    const { model, options } = this;
    const slot = options.slotFor(model, parent, this.added);
    attach(model, vertex, parent, slot);
    this.join(vertex, parent);
    const away = valuesAwayFrom(model, vertex);
    this.values = away.values;
    this.visits = 0;
    const facing = neighbourAt(model, parent, opposite(slot));
    options.onStep({ kind: 'add', vertex, parent, bends: bendsFromValues(away), slot, facing });
  }

  enter(p: Vertex, v: Vertex): void {
    this.visits++;
    this.caller[v] = p;
    this.options.onVisit?.({ kind: 'call', from: p, vertex: v });
    carry(this.model, this.values, v, p);
  }

  leave(p: Vertex, v: Vertex): void {
    carry(this.model, this.values, p, v);
  }

  isBalanced(v: Vertex): boolean {
    const from = this.caller[v];
    const balanced = this.rule.isBalanced(this, from, v);
    this.visits++;
    this.options.onVisit?.({ kind: 'check', from, vertex: v, values: this.rule.rank(this, from, v), balanced });
    return balanced;
  }

  balanceStep(v: Vertex): void {
    const { model, visits } = this;
    const from = this.caller[v];
    const values = this.rule.rank(this, from, v);
    const start = this.options.additions[0].vertex;
    const slots = balanceStep(model, this.values, v, values, (ways) => lighterSide(model, v, ways, start));
    const exchanged = [neighbourAt(model, v, slots[1]), neighbourAt(model, v, slots[0])] as const;
    const bends = bendsOfModel(model, v);
    this.options.onStep({ kind: 'balance', vertex: v, from, bends, values, slots, exchanged, visits });
  }

  private join(vertex: Vertex, parent: Vertex): void {
    this.around[vertex].push(parent);
    this.around[parent].push(vertex);
    this.added++;
  }
}
