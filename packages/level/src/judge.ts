import { withDefaults } from 'tickwork';
import type { Change, Replay, World } from 'tickwork';
import { Carryover, Tally } from 'tickwork/triggers';
import type { Level } from './document.ts';
import { Attempt } from './kit.ts';
import type { Kit } from './kit.ts';
import type { Progress } from './progress.ts';

/** What a run that beats a level achieved. */
export interface Feat {
  readonly ticks: number;
  /** How long it took, or in an endless game lasted. */
  readonly seconds: number;
  readonly points: number;
  readonly coins: readonly number[];
  /** The world's, at the end. */
  readonly hash: string;
}

/** Whether a run beats a level, and why not if not. In an endless game every fair run does. */
export type Verdict =
  | ({ readonly beaten: true } & Feat)
  | { readonly beaten: false; readonly reason: string };

/** How `judgeRun` goes about it. */
export interface Judging {
  /** Runs are to be compared: each must be one life, with nothing brought along, at the level's own difficulty. */
  readonly ranked?: boolean;
  readonly progress?: Progress;
}

const TICKS_PER_BATCH = 16;

function changesIn({ tuning, resources = [] }: Replay): Change<unknown>[] {
  return [...tuning, ...resources];
}

/** What choosing each of a level's difficulties puts into a replay, as JSON. */
async function choicesIn(kit: Kit, level: Level): Promise<Set<string>> {
  const offered = kit.difficulties?.offeredBy(level) ?? [];
  if (offered.length === 0) return new Set();
  const world = await kit.start(level);
  for (const name of offered) kit.difficulties?.choose(world, name);
  return new Set(changesIn(world.recording()).map((change) => JSON.stringify(change)));
}

/** What a replay changes besides the difficulty and what attempts hand on, the latest first. */
async function meddlingIn(
  kit: Kit,
  level: Level,
  replay: Replay,
  world: World,
): Promise<Change<unknown>[]> {
  const own = new Map<string, unknown>(world.tunables.map(({ name, value }) => [name, value]));
  // A script may tune its own world, so later on even the first value can be a change.
  const changes = changesIn(replay).filter(
    ([tick, name, value]) => (tick > 0 || own.get(name) !== value) && name !== Carryover.name,
  );
  const choices = changes.length > 0 ? await choicesIn(kit, level) : undefined;
  return changes
    .filter((change) => !choices?.has(JSON.stringify(change)))
    .toSorted(([a], [b]) => b - a);
}

/** What of earlier attempts is in a run, besides their number. */
function inheritanceIn({ resources = [] }: Replay): string | undefined {
  for (const [tick, name, values] of resources) {
    if (tick > 0) return 'goes back to a checkpoint';
    if (name !== Carryover.name) continue;
    const { mainTime, items, timers } = withDefaults(Carryover.fields, values);
    const isEmpty =
      mainTime === 0 && timers.length === 0 && items.every(({ count }) => count === 0);
    if (!isEmpty) return 'brings items or timers from an earlier attempt';
  }
  return undefined;
}

function refuse(reason: string): Verdict {
  return { beaten: false, reason };
}

function featOf(kit: Kit, world: World): Feat {
  return {
    ticks: world.tick,
    seconds: kit.survived?.(world) ?? world.time,
    points: kit.points?.(world) ?? world.resource(Tally).points,
    coins: kit.coins?.collectedIn(world) ?? [],
    hash: world.hash(),
  };
}

/** Plays a replay on a fresh world, to see whether it finishes the level from the start, unhelped. */
export async function judgeRun(
  kit: Kit,
  level: Level,
  replay: Replay,
  { ranked, progress }: Judging = {},
): Promise<Verdict> {
  const shortcut = kit.shortcutIn?.(level);
  if (shortcut) return refuse(`The level has ${shortcut}.`);
  const world = await kit.start(level, { seed: replay.seed, progress: () => progress?.(0) });
  const meddling = await meddlingIn(kit, level, replay, world);
  const usual = kit.difficulties?.chosenIn(world);

  world.play(replay);
  const inheritance = ranked && inheritanceIn(replay);
  if (inheritance) return refuse(`The run ${inheritance}.`);
  const attempt = world.resource(Attempt);
  while (attempt.outcome === 'running' && world.tick < replay.ticks) {
    while ((meddling.at(-1)?.[0] ?? Infinity) <= world.tick) {
      const [, name, value] = meddling.pop() as Change<unknown>;
      if (!kit.isRestart?.(world, name, value)) return refuse(`The run changed ${name}.`);
    }
    if (world.tick % TICKS_PER_BATCH === 0) await progress?.(world.tick / replay.ticks);
    world.step();
  }
  const difficulty = kit.difficulties?.chosenIn(world);
  if (ranked && difficulty !== usual) {
    return refuse(`The run is at the difficulty ${difficulty}, and the level's own is ${usual}.`);
  }
  if (attempt.outcome === 'finished' || kit.survived)
    return { beaten: true, ...featOf(kit, world) };
  const ending = attempt.outcome === 'died' ? 'dies' : 'stops';
  return refuse(`The run ${ending} after ${world.time.toFixed(1)} seconds.`);
}
