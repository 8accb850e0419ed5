import { readdirSync, readFileSync } from 'node:fs';

const LONGEST_RUN = 80_000;

/** Ways to play the corpus. The kit and `Attempt` are given, so they can be built or source. */
export function dashCorpus(corpus, dash, Attempt) {
  return {
    recordingNames: (pattern) =>
      readdirSync(`${corpus}/dash/replays`).filter((name) => pattern.test(name)),

    /** By the name that the level's files begin with. */
    readLevel(stem) {
      const name = `${stem}.gmd`;
      const bytes = readFileSync(`${corpus}/dash/levels/${name}`);
      return dash.findLevels({ name, bytes })[0].read();
    },

    /** A world that is about to play a recording. */
    async startRecording(name, level) {
      const replay = dash.importReplay(readFileSync(`${corpus}/dash/replays/${name}`), level);
      const world = await dash.start(level, { seed: replay.seed });
      world.play(replay);
      return world;
    },

    /** Returns the outcome. */
    playOut(world, lastTick = LONGEST_RUN) {
      const attempt = world.resource(Attempt);
      while (attempt.outcome === 'running' && world.tick < lastTick) world.step();
      return attempt.outcome;
    },
  };
}
