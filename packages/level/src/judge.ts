import type { Change, Replay, World } from 'tickwork';
import { Carryover } from 'tickwork/triggers';
import type { Level } from './document.ts';
import { Attempt } from './kit.ts';
import type { Kit } from './kit.ts';
import type { Progress } from './progress.ts';

/** Whether a run beats a level: with which of its coins if so, and why not if not. */
export type Verdict =
  | { readonly beaten: true; readonly ticks: number; readonly coins: readonly number[] }
  | { readonly beaten: false; readonly reason: string };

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
  const changes = changesIn(replay).filter(
    ([, name, value]) => own.get(name) !== value && name !== Carryover.name,
  );
  const choices = changes.length > 0 ? await choicesIn(kit, level) : undefined;
  return changes
    .filter((change) => !choices?.has(JSON.stringify(change)))
    .toSorted(([a], [b]) => b - a);
}

/** Plays a replay on a fresh world, to see whether it finishes the level from the start, unhelped. */
export async function judgeRun(
  kit: Kit,
  level: Level,
  replay: Replay,
  progress?: Progress,
): Promise<Verdict> {
  const shortcut = kit.shortcutIn?.(level);
  if (shortcut) return { beaten: false, reason: `The level has ${shortcut}.` };
  const world = await kit.start(level, { seed: replay.seed, progress: () => progress?.(0) });
  const meddling = await meddlingIn(kit, level, replay, world);

  world.play(replay);
  const attempt = world.resource(Attempt);
  while (attempt.outcome === 'running' && world.tick < replay.ticks) {
    while ((meddling.at(-1)?.[0] ?? Infinity) <= world.tick) {
      const [, name, value] = meddling.pop() as Change<unknown>;
      if (kit.isRestart?.(world, name, value)) continue;
      return { beaten: false, reason: `The run changed ${name}.` };
    }
    if (world.tick % TICKS_PER_BATCH === 0) await progress?.(world.tick / replay.ticks);
    world.step();
  }
  if (attempt.outcome === 'finished') {
    return { beaten: true, ticks: world.tick, coins: kit.coins?.collectedIn(world) ?? [] };
  }
  const ending = attempt.outcome === 'died' ? 'dies' : 'stops';
  return { beaten: false, reason: `The run ${ending} after ${world.time.toFixed(1)} seconds.` };
}
