import { dash } from 'tickwork/dash';
import { Attempt } from 'tickwork/level';
import { dashCorpus } from '../support/dash-corpus.ts';
import { printTable } from './harness.ts';

const corpus = process.env.TICKWORK_CORPUS;
const { playOut, readLevel, recordingNames, startRecording } = dashCorpus(corpus, dash, Attempt);

/** Short enough that most stretches are not interrupted by other programs. */
const STRETCH = 60;

/** Plays some worlds to the end several times, keeping the quickest time for each stretch of ticks. */
function measure(name, worlds, rounds): Record<string, string | number> {
  const starts = worlds.map((world) => world.snapshot());
  const quickest: number[] = [];
  let processorMs = 0;
  for (let round = 0; round < rounds; round++) {
    const before = process.cpuUsage();
    let stretch = 0;
    worlds.forEach((world, index) => {
      world.restore(starts[index]);
      let outcome = 'running';
      for (; outcome === 'running'; stretch++) {
        const start = performance.now();
        outcome = playOut(world, world.tick + STRETCH);
        quickest[stretch] = Math.min(quickest[stretch] ?? Infinity, performance.now() - start);
      }
      if (outcome !== 'finished') throw new Error(`A run of ${name} did not finish.`);
    });
    processorMs = process.cpuUsage(before).user / 1000;
  }
  const ticks = worlds.reduce((sum, world) => sum + world.tick, 0);
  const perSecond = (ms: number): number => Math.round((ticks / ms) * 1000);
  return {
    Levels: name,
    Ticks: ticks,
    'Ticks/s, quickest stretches': perSecond(quickest.reduce((sum, ms) => sum + ms)),
    'Ticks/s, last round by CPU time': perSecond(processorMs),
  };
}

export default async function dashPhysics(): Promise<void> {
  if (!corpus) return console.log('\nThe dash benchmark needs TICKWORK_CORPUS.');
  const early = [];
  for (const name of recordingNames(/^main-(0\d|1[0-5]).*slc$/))
    early.push(await startRecording(name, await readLevel(name.split('.')[0])));
  const rows = [measure('Main levels 1-15', early, 5)];

  const large = await dash.start(await readLevel('user-white-space'), { invincible: true });
  rows.push(measure('White Space, invincible', [large], 2));
  printTable('Dash, without drawing', rows);
}
