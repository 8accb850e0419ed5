// GDR 1: one map, in MessagePack or JSON.
import { decode } from '@msgpack/msgpack';
import { FileError, MOST_REPLAY_CHANGES } from 'tickwork';
import { decodeText, peekText } from 'tickwork/level';
import { checkPressCount } from './press.ts';
import type { Press, Recording } from './press.ts';

/** Ten hours of play: it bounds the work of undoing xdBot's labels. */
const LATEST_FRAME = 240 * 36_000;

type Bag = Record<string, unknown>;

function isMessagePackMap([first, second]: Uint8Array): boolean {
  const isShortText = second >= 0xa0 && second <= 0xbf;
  return (first > 0x80 && first <= 0x8f && isShortText) || (first === 0xde && second === 0);
}

function decodeMap(bytes: Uint8Array): Bag | undefined {
  if (isMessagePackMap(bytes)) {
    try {
      // A length can promise no more items than there are bytes to hold them.
      return decode(bytes, { maxArrayLength: Math.min(bytes.length, MOST_REPLAY_CHANGES) }) as Bag;
    } catch {
      throw new FileError('The recording is cut short or damaged: it is not valid MessagePack.');
    }
  }
  if (!peekText(bytes).startsWith('{')) return undefined;
  try {
    const parsed: Bag = JSON.parse(decodeText(bytes));
    return 'format' in parsed || !('inputs' in parsed) ? undefined : parsed;
  } catch {
    // The native reader says what is wrong with JSON.
    return undefined;
  }
}

/**
 * xdBot labels a tick with floor(seconds × rate) + 1, from a sum whose rounding repeats or skips a
 * label now and then. An input belongs to the first tick that reached its label.
 */
function undoLabels(presses: readonly Press[], tickRate: number): Press[] {
  let [tick, seconds] = [0, 0];
  return presses.map((press) => {
    while (Math.floor(seconds * tickRate) < press.tick) {
      seconds += 1 / tickRate;
      tick++;
    }
    return { ...press, tick };
  });
}

function readPress(input: unknown, index: number): Press {
  const { frame, btn = 1, down, '2p': second } = (input ?? {}) as Bag;
  if (typeof frame !== 'number' || !Number.isInteger(frame) || frame < 0 || frame > LATEST_FRAME) {
    throw new FileError(
      `Input ${index + 1} of the recording has no frame from 0 to ${LATEST_FRAME}.`,
    );
  }
  const button = typeof btn === 'number' ? btn : 0;
  return { tick: Math.max(0, frame - 1), player: second ? 2 : 1, button, down: Boolean(down) };
}

export function readGdr1(bytes: Uint8Array): Recording | undefined {
  const map = decodeMap(bytes);
  if (!map) return undefined;
  const { inputs, framerate = 240, seed, bot } = map;
  if (!Array.isArray(inputs)) throw new FileError('The recording has no list of inputs.');
  if (typeof framerate !== 'number' || !(framerate >= 1 && framerate <= 1e6)) {
    throw new FileError('The recording has no valid frame rate.');
  }
  checkPressCount(inputs.length);
  const presses = inputs.map(readPress).toSorted((a, b) => a.tick - b.tick);
  const labelled = (bot as Bag | undefined)?.name === 'xdBot';
  return {
    tickRate: framerate,
    seed: typeof seed === 'number' ? seed >>> 0 : 0,
    presses: labelled ? undoLabels(presses, framerate) : presses,
  };
}
