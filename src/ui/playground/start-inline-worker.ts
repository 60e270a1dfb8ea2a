// Stands in for start-worker.ts in the single file. A page that is opened from a file may not start a worker from another
// file, but it may start one from a blob.
import InlineWorker from './worker?worker&inline';

export function startWorker(): Worker {
  return new InlineWorker();
}
