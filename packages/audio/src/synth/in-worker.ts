import type { Job } from './job.ts';

let queue: Promise<unknown> = Promise.resolve();

function inWorker(job: Job): Promise<Uint8Array<ArrayBuffer>> {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  return new Promise<Uint8Array<ArrayBuffer>>((resolve, reject) => {
    worker.addEventListener('message', ({ data }) => resolve(data));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(event);
    });
    worker.postMessage(job, []);
  }).finally(() => worker.terminate());
}

/**
 * Runs a job off the main thread, after those before it. If the worker fails it is run here, which
 * either works or throws the error as it was.
 */
export function makeWav(job: Job): Promise<Blob> {
  const made = queue
    .then(() => inWorker(job))
    .catch(async () => (await import('./job.ts')).runJob(job))
    .then((wav) => new Blob([wav], { type: 'audio/wav' }));
  queue = made.catch(() => undefined);
  return made;
}
