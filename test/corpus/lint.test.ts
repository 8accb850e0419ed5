import { expect, test } from 'vitest';
import { dash } from 'tickwork/dash';
import { Attempt, lintLevel } from 'tickwork/level';
import { Transform } from 'tickwork/scene';
import { Triggers } from 'tickwork/triggers';
import { dashCorpus } from '../support/dash-corpus.ts';
import { corpus } from '../support/paths.ts';

const { readLevel, recordingNames, startRecording, playOut } = dashCorpus(corpus, dash, Attempt);

test.skipIf(!corpus)(
  'no trigger that is said never to be spawned fires in a real run',
  async () => {
    const level = await readLevel('main-22-dash');
    const dead = (await lintLevel(level, dash))
      .filter(({ rule }) => rule === 'never-spawned')
      .flatMap(({ objects }) => objects);
    const world = await startRecording(recordingNames(/^main-22-dash/)[0], level);
    const entities = [...world.query(Transform).entities];
    const fired = new Set();
    world.service(Triggers).observers.add(({ source }) => fired.add(entities.indexOf(source)));
    playOut(world);

    const spawned = [...fired].filter((index) => level.objects[index].activation?.by === 'spawn');
    expect([...fired].every((index) => dash.objectType(level.objects[index].type).trigger)).toBe(
      true,
    );
    expect(spawned.length).toBeGreaterThan(100);
    expect(dead.length).toBeGreaterThan(10);
    expect(dead.filter((index) => fired.has(index))).toEqual([]);
  },
);
