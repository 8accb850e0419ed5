import { readdirSync, readFileSync } from 'node:fs';
import { dash } from 'tickwork/dash';
import { Attempt } from 'tickwork/level';

const LONGEST_RUN = 80_000;

export function recordingNames(corpus, pattern) {
  return readdirSync(`${corpus}/dash/replays`).filter((name) => pattern.test(name));
}

/** A level of the corpus, by the name that its files begin with. */
export function readLevel(corpus, stem) {
  const name = `${stem}.gmd`;
  return dash.findLevels({ name, bytes: readFileSync(`${corpus}/dash/levels/${name}`) })[0].read();
}

/** A world that is about to play a recording. */
export async function startRecording(corpus, name, level) {
  const replay = dash.importReplay(readFileSync(`${corpus}/dash/replays/${name}`), level);
  const world = await dash.start(level, { seed: replay.seed });
  world.play(replay);
  return world;
}

/** Returns the outcome. */
export function playOut(world, lastTick = LONGEST_RUN) {
  const attempt = world.resource(Attempt);
  while (attempt.outcome === 'running' && world.tick < lastTick) world.step();
  return attempt.outcome;
}
