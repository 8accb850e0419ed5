// Recordings of the real game. Their positions are only ever compared with, never played.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { built } from '../support/corpus.ts';
import { dashCorpus } from '../support/dash-corpus.ts';
import { corpus } from '../support/paths.ts';

const { dash } = built('tickwork/dash');
const { Attempt, samplePlayers } = built('tickwork/level');
const { playOut, readLevel, recordingNames, startRecording } = dashCorpus(corpus, dash, Attempt);

/** About two steps of single precision at the far end of a level. */
const TOLERANCE = 0.01;
const GROUND = 90;
/** Earlier rows can be left over from another attempt, and the last are the fly-in to the end. */
const FIRST_TICK = 5;
const FLY_IN = 300;

/** How far those that do not hold are known to go. docs/dash-physics.md says why. */
const HOLDS_UNTIL = {
  'user-skeletal-shenanigans.d.slc': 21_700,
  'user-slaughterhouse.b.gdr': 3924,
  'user-slaughterhouse.d.slc': 9990,
};

/** The players' positions by tick. */
function recordedPositions(name) {
  const file = `${corpus}/dash/traces/${name.replace(/\.gdr$/, '')}.trace.tsv.gz`;
  const lines = gunzipSync(readFileSync(file)).toString().trim().split('\n').slice(1, -FLY_IN);
  const byTick = new Map();
  let lastSecond = '';
  for (const line of lines) {
    const [tick, , x, y, , x2, y2] = line.split('\t');
    const players = [{ x: Number(x), y: y - GROUND }];
    // After a dual, a recording repeats the second player's last position.
    if (x2 && x2 + y2 !== lastSecond) players.push({ x: Number(x2), y: y2 - GROUND });
    lastSecond = x2 + y2;
    if (tick >= FIRST_TICK) byTick.set(Number(tick), players);
  }
  return byTick;
}

function agrees(recorded, actual) {
  return recorded.every(
    ({ x, y }, index) => Math.hypot(x - actual[index]?.x, y - actual[index]?.y) <= TOLERANCE,
  );
}

const names = corpus ? recordingNames(/./) : [];
const stems = [...new Set(names.map((name) => name.split('.')[0]))];

describe.skipIf(!corpus)('recordings hold', () => {
  test.each(stems)('%s', async (stem) => {
    const level = await readLevel(stem);
    for (const name of names.filter((each) => each.startsWith(`${stem}.`))) {
      const world = await startRecording(name, level);
      const recorded = name.endsWith('.gdr') ? recordedPositions(name) : new Map();
      let firstDifference;
      if (recorded.size > 0) {
        samplePlayers(world, dash, (players) => {
          if (!agrees(recorded.get(world.tick) ?? [], players)) firstDifference ??= world.tick;
        });
      }
      const outcome = playOut(world, HOLDS_UNTIL[name]);
      expect({ name, firstDifference, outcome }).toEqual({
        name,
        outcome: name in HOLDS_UNTIL ? 'running' : 'finished',
      });
    }
  });
});
