import type { JobInput, JobName, JobOutput } from '#core/jobs/jobs';
import { Refusal } from '#core/tree/refusal';
import { startWorker } from './start-worker';
import type { Reply } from './worker';

/** Runs one job at a time in a worker. A new job, or Cancel, ends the one before, which then gives undefined. */
export class Runner {
  progress = $state.raw<{ task: string; done?: number }>();
  private stop: (() => void) | undefined;

  cancel(): void {
    this.stop?.();
  }

  /** The same for work that needs the page, and so stays on this thread. It should stop when the signal says so. */
  async runHere<Result>(
    task: string,
    work: (signal: AbortSignal, onProgress: (done: number) => void) => Promise<Result>,
  ): Promise<Result | undefined> {
    this.cancel();
    const controller = new AbortController();
    const { signal } = controller;
    const stop = (): void => {
      controller.abort();
      this.progress = undefined;
      this.stop = undefined;
    };
    this.stop = stop;
    this.progress = { task };
    try {
      const result = await work(signal, (done) => {
        if (!signal.aborted) this.progress = { task, done };
      });
      return signal.aborted ? undefined : result;
    } finally {
      if (!signal.aborted) stop();
    }
  }

  run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name> | undefined> {
    this.cancel();
    return new Promise((resolve, reject) => {
      const worker = startWorker();
      const end = (): void => {
        worker.terminate();
        this.progress = undefined;
        this.stop = undefined;
      };
      this.stop = () => {
        end();
        resolve(undefined);
      };
      this.progress = { task: 'Starting' };
      worker.onerror = () => {
        end();
        reject(new Error('the background worker could not run'));
      };
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (data.kind === 'progress') {
          this.progress = data;
          return;
        }
        end();
        if (data.kind === 'result') resolve(data.output as JobOutput<Name>);
        else reject(data.cause ? new Refusal(data.cause, data.message, data.formats) : new Error(data.message));
      };
      worker.postMessage({ name, input });
    });
  }
}
