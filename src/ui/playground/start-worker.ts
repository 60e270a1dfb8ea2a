/** The single-file build replaces this module with one that starts the worker from its own text. */
export function startWorker(): Worker {
  return new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
}
