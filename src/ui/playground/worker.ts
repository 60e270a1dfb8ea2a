import { JOBS, type JobName } from '#core/jobs/jobs';
import { Refusal, type Cause } from '#core/tree/refusal';

export type Reply =
  | { readonly kind: 'progress'; readonly task: string; readonly done?: number }
  | { readonly kind: 'result'; readonly output: unknown }
  | {
      readonly kind: 'failure';
      readonly cause?: Cause;
      readonly message: string;
      readonly formats?: readonly string[];
    };

const REPORT_GAP_MS = 80;

function reply(message: Reply): void {
  postMessage(message);
}

addEventListener('message', async ({ data: { name, input } }: MessageEvent<{ name: JobName; input: never }>) => {
  let reportedAt = 0;
  const report = (task: string, done?: number): void => {
    if (done !== undefined && performance.now() - reportedAt < REPORT_GAP_MS) return;
    reportedAt = performance.now();
    reply({ kind: 'progress', task, done });
  };
  try {
    reply({ kind: 'result', output: await JOBS[name](input, report) });
  } catch (error) {
    reply({
      kind: 'failure',
      ...(error instanceof Refusal && { cause: error.cause, formats: error.formats }),
      message: (error as Error).message,
    });
  }
});
