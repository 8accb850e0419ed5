import { runJob } from './job.ts';
import type { Job } from './job.ts';

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  const wav = runJob(data);
  postMessage(wav, { transfer: [wav.buffer] });
});
