import { vi } from 'vitest';
import { JOBS } from '#core/jobs/jobs';
import { Editor } from '#ui/playground/editor.svelte.ts';
import { OwnWork } from '#ui/playground/own-work.svelte.ts';
import { Session } from '#ui/playground/session.svelte.ts';

/** Stands in for the worker. While `isHeld`, a job waits until `answer` is called. */
class HeldRunner {
  isHeld = false;
  job = undefined;

  run(name, input) {
    this.cancel();
    const work = () => JOBS[name](input, () => {});
    if (!this.isHeld) return work();
    return new Promise((resolve, reject) => (this.job = { work, resolve, reject }));
  }

  cancel() {
    this.job?.resolve(undefined);
    this.job = undefined;
  }

  async started() {
    return vi.waitUntil(() => this.job, { interval: 1, timeout: 20_000 });
  }

  async answer() {
    const { work, resolve, reject } = await this.started();
    this.job = undefined;
    await work().then(resolve, reject);
  }
}

export function useStorage(stored = {}) {
  const items = new Map(Object.entries(stored));
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
  return items;
}

/** The playground's state, as one more tab would have it. */
export function openTab() {
  const session = new Session(new HeldRunner(), new HeldRunner());
  const work = new OwnWork(session);
  return {
    session,
    work,
    editor: new Editor(session, () => {}),
    labels: () => session.solved.tree.labels.join(''),
    async draw(text) {
      work.type(text);
      const worked = await session.change(recipeOf(text));
      await work.kept;
      return worked;
    },
  };
}

export function recipeOf(text) {
  return { source: { kind: 'text', text }, choices: {} };
}

/** Long enough to go to the worker. */
export const LONG_PATH = Array.from({ length: 80 }, (_, i) => `v${i} v${i + 1}`)
  .join('\n')
  .padEnd(700);
