import { createRandom } from 'tickwork';
import { marble } from 'tickwork/marble';
import { trackballsLevels } from '../support/paths.ts';
import { flail, trackballs } from '../support/trackballs.ts';
import { median, printTable } from './harness.ts';

const SECONDS = 30;

/** The processor time that a job takes, in milliseconds, which other load disturbs less than a clock. */
async function cost(job: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await job();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

export default async function marblePhysics(): Promise<void> {
  if (!trackballsLevels) return console.log('\nThe marble benchmark needs TICKWORK_TRACKBALLS.');
  const { stems, find } = trackballs(trackballsLevels, marble);
  const runs = [];
  for (const stem of stems) {
    let world;
    const load = await cost(async () => {
      // Invincible, so that the player's ball rolls for the whole time.
      world = await marble.start(await find(stem).read(), { invincible: true });
    });
    const random = createRandom(1);
    const ms = await cost(() => {
      while (world.time < SECONDS) flail(world, random);
    });
    runs.push({ stem, load, speed: (SECONDS * 1000) / ms });
  }
  const slowestLoad = runs.reduce((a, b) => (b.load > a.load ? b : a));
  const slowestRun = runs.reduce((a, b) => (b.speed < a.speed ? b : a));
  printTable(`Marble, ${runs.length} Trackballs levels, without drawing`, [
    {
      Measure: 'Loading, ms',
      Median: Math.round(median(runs.map(({ load }) => load))),
      Slowest: `${Math.round(slowestLoad.load)} (${slowestLoad.stem})`,
    },
    {
      Measure: 'Times real time',
      Median: Math.round(median(runs.map(({ speed }) => speed))),
      Slowest: `${Math.round(slowestRun.speed)} (${slowestRun.stem})`,
    },
  ]);
}
