import { FileError, quote } from '../errors.ts';

/** After `tick` ticks, and before the next, the named action, tunable or resource took this value. */
export type Change<Value> = readonly [tick: number, name: string, value: Value];

/** Everything from outside that shaped a run. With the same level it gives the same run. */
export interface Replay {
  readonly tickRate: number;
  readonly seed: number;
  /** How long the run lasted. */
  readonly ticks: number;
  /** In order of tick. */
  readonly inputs: readonly Change<number>[];
  /** In order of tick. */
  readonly tuning: readonly Change<number | boolean>[];
  /** What `world.setResource` set, if anything, in order of tick. */
  readonly resources?: readonly Change<object>[];
}

const FORMAT = 'tickwork-replay';
const VERSION = 1;

/** The most changes that a replay may hold: five hours of one change per tick at 240 a second. */
export const MOST_REPLAY_CHANGES = 5_000_000;

/** A replay as JSON, with one change per line. */
export function writeReplay(replay: Replay): string {
  const { tickRate, seed, ticks, inputs, tuning, resources } = replay;
  const head = JSON.stringify({ format: FORMAT, version: VERSION, tickRate, seed, ticks }, null, 2);
  const lists = Object.entries({ inputs, tuning, ...(resources && { resources }) }).map(
    ([name, changes]) => {
      const lines = changes.map((change) => `\n    ${JSON.stringify(change)}`);
      return `  "${name}": [${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}]`;
    },
  );
  return `${head.slice(0, -2)},\n${lists.join(',\n')}\n}\n`;
}

function wholeNumber(value: unknown, name: string): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw new FileError(`The replay's ${name} must be a whole number, not ${quote(value)}.`);
}

const isTuning = (value: unknown): boolean => Number.isFinite(value) || typeof value === 'boolean';
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

function readChanges<Value>(
  list: unknown,
  name: string,
  isValid: (value: unknown) => boolean,
): Change<Value>[] {
  if (!Array.isArray(list)) throw new FileError(`The replay's ${name} must be a list.`);
  if (list.length > MOST_REPLAY_CHANGES) {
    throw new FileError(`The replay has over ${MOST_REPLAY_CHANGES} ${name}, which is the limit.`);
  }
  let lastTick = 0;
  list.forEach((change: unknown, index) => {
    const [tick, target, value]: unknown[] = Array.isArray(change) ? change : [];
    if (!Number.isSafeInteger(tick) || typeof target !== 'string' || !isValid(value)) {
      throw new FileError(`The replay's ${name}[${index}] must be [tick, name, value].`);
    }
    if ((tick as number) < lastTick) {
      throw new FileError(`The replay's ${name}[${index}] goes back in time, to tick ${tick}.`);
    }
    lastTick = tick as number;
  });
  return list;
}

/** Reads what `writeReplay` wrote. Throws a `FileError` that names the cause otherwise. */
export function readReplay(text: string): Replay {
  let file: Record<string, unknown> | null;
  try {
    file = JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new FileError(`The replay is cut short or is not JSON: ${cause}.`);
  }
  if (file?.format !== FORMAT) throw new FileError('This is not a Tickwork replay.');
  const version = wholeNumber(file.version, 'version');
  if (version > VERSION) {
    throw new FileError(
      `This replay is in format version ${version}, from a newer Tickwork; ` +
        `this one reads up to version ${VERSION}. Update Tickwork to open it.`,
    );
  }
  const { tickRate } = file;
  if (typeof tickRate !== 'number' || !(tickRate > 0)) {
    throw new FileError(`The replay's tickRate must be above zero, not ${quote(tickRate)}.`);
  }
  return {
    tickRate,
    seed: wholeNumber(file.seed, 'seed'),
    ticks: wholeNumber(file.ticks, 'ticks'),
    inputs: readChanges(file.inputs, 'inputs', Number.isFinite),
    tuning: readChanges(file.tuning ?? [], 'tuning', isTuning),
    ...(file.resources !== undefined && {
      resources: readChanges<object>(file.resources, 'resources', isObject),
    }),
  };
}
