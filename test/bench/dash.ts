import { dash } from 'tickwork/dash';
import { Attempt } from 'tickwork/level';
import { dashCorpus } from '../support/dash-corpus.ts';
import { compare, printTable } from './harness.ts';

const corpus = process.env.TICKWORK_CORPUS;
const { playOut, readLevel, recordingNames, startRecording } = dashCorpus(corpus, dash, Attempt);

/** Times whole runs of some worlds, each from its start, after one round to warm up. */
async function measure(name, worlds, rounds): Promise<Record<string, string | number>> {
  const starts = worlds.map((world) => world.snapshot());
  const run = (): void => {
    worlds.forEach((world, index) => {
      world.restore(starts[index]);
      if (playOut(world) !== 'finished') throw new Error(`A run of ${name} did not finish.`);
    });
  };
  const [{ ms }] = await compare([{ name, run }], { rounds, warmUps: 1 });
  const ticks = worlds.reduce((sum, world) => sum + world.tick, 0);
  const perSecond = Math.round((ticks / ms) * 1000);
  return {
    Levels: name,
    Ticks: ticks,
    'Ticks a second': perSecond,
    'Times real time': perSecond / dash.tickRate,
  };
}

export default async function dashPhysics(): Promise<void> {
  if (!corpus) return console.log('\nThe dash benchmark needs TICKWORK_CORPUS.');
  const early = [];
  for (const name of recordingNames(/^main-(0\d|1[0-5]).*slc$/))
    early.push(await startRecording(name, await readLevel(name.split('.')[0])));
  const rows = [await measure('Main levels 1-15', early, 7)];

  const large = await dash.start(await readLevel('user-white-space'), { invincible: true });
  rows.push(await measure('White Space, invincible', [large], 3));
  printTable('Dash, without drawing', rows);
}
