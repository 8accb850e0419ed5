import { FileError } from 'tickwork';
import type { Change, Replay } from 'tickwork';
import type { Level } from 'tickwork/level';
import { actionOf, TICK_RATE } from '../controls.ts';
import { readGdr1 } from './gdr1.ts';
import { readGdr2 } from './gdr2.ts';
import type { Press } from './press.ts';
import { readSlc3 } from './slc3.ts';

const LOOK_AHEAD = 16;

function toChanges(presses: readonly Press[], twoPlayer: boolean): Change<number>[] {
  const queue = presses.toSorted((a, b) => a.tick - b.tick);
  // Bots file one player's presses under either number, so both count unless the level has two.
  const actionFor = ({ button, player }: Press): string | undefined =>
    actionOf(button, twoPlayer ? player : 1);
  const held = new Set<string>();
  const changes: Change<number>[] = [];
  for (let i = 0; i < queue.length; i++) {
    const action = actionFor(queue[i]);
    if (action === undefined) continue;
    // Filing by player loses the order within a tick. The last must lead up to what follows.
    const next = queue[i + 1];
    if (
      next?.tick === queue[i].tick &&
      next.player !== queue[i].player &&
      actionFor(next) === action
    ) {
      const following = queue
        .slice(i + 2, i + LOOK_AHEAD)
        .find((each) => actionFor(each) === action);
      const endsDown = following ? !following.down : held.has(action);
      if (next.down !== endsDown) [queue[i], queue[i + 1]] = [next, queue[i]];
    }
    const { tick, down } = queue[i];
    if (down === held.has(action)) continue;
    if (down) held.add(action);
    else held.delete(action);
    changes.push([tick, action, Number(down)]);
  }
  return changes;
}

/** Only the inputs are taken. Positions that a recording may hold are never looked at. */
export function importReplay(bytes: Uint8Array, level: Level): Replay | undefined {
  const recording = readGdr2(bytes) ?? readSlc3(bytes) ?? readGdr1(bytes);
  if (!recording) return undefined;
  if (recording.tickRate !== TICK_RATE) {
    throw new FileError(
      `The recording was made at ${recording.tickRate} ticks a second, and only ${TICK_RATE} plays the same.`,
    );
  }
  const inputs = toChanges(recording.presses, level.settings.twoPlayer === true);
  const ticks = (inputs.at(-1)?.[0] ?? 0) + 1;
  if (!Number.isSafeInteger(ticks))
    throw new FileError('The recording is damaged: its frames run out of range.');
  return { tickRate: TICK_RATE, seed: recording.seed, ticks, inputs, tuning: [] };
}
