import { dash } from 'tickwork/dash';
import { playOut, readLevel, recordingNames, startRecording } from '../support/dash-corpus.ts';
import { compare, printTable } from './harness.ts';

/** Times whole runs of some worlds, each from its start. */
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
  const perSecond = (ticks / ms) * 1000;
  return {
    Levels: name,
    Ticks: ticks,
    'Ticks a second': Math.round(perSecond),
    'Times real time': perSecond / dash.tickRate,
  };
}

export default async function dashPhysics(): Promise<void> {
  const corpus = process.env.TICKWORK_CORPUS;
  if (!corpus) return console.log('\nThe dash benchmark needs TICKWORK_CORPUS.');
  const early = [];
  for (const name of recordingNames(corpus, /^main-(0\d|1[0-5]).*slc$/))
    early.push(await startRecording(corpus, name, await readLevel(corpus, name.split('.')[0])));
  const rows = [await measure('Main levels 1-15', early, 7)];

  const large = await dash.start(await readLevel(corpus, 'user-white-space'), { invincible: true });
  rows.push(await measure('White Space, invincible', [large], 3));
  printTable('Dash, without drawing', rows);
}
