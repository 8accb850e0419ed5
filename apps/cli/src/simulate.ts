import { Option } from 'commander';
import type { Command } from 'commander';
import { FileError, Problem, writeReplay } from 'tickwork';
import type { World } from 'tickwork';
import { Attempt, samplePlayers } from 'tickwork/level';
import type { Kit, Level } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { naming, writeWhole } from './files.ts';
import { loadLevel, loadReplay } from './open.ts';
import { jsonOption, pickOption, wholeNumber } from './options.ts';
import type { ReadOptions } from './options.ts';

const DEFAULT_SECONDS = 600;
const TRACE_DIGITS = 9;
const ROWS_PER_WRITE = 4096;

export interface SimulateOptions extends ReadOptions {
  readonly replay?: string;
  readonly ticks?: number;
  readonly seed?: number;
  readonly invincible?: boolean;
  readonly difficulty?: string;
  readonly trace?: string;
  readonly record?: string;
}

export interface Simulation {
  readonly outcome: string;
  readonly ticks: number;
  readonly seconds: number;
  readonly progress: number;
  /** Of an endless game, the seconds that count. */
  readonly survived?: number;
  readonly difficulty?: string;
  readonly hash: string;
  readonly errors: readonly string[];
  readonly loadMs: number;
  readonly simulateMs: number;
}

export function addSimulateOptions(command: Command): Command {
  return command
    .option('--replay <file>', 'take the inputs from a replay or a recording')
    .option(
      '--ticks <n>',
      'stop after this many ticks (default: ten minutes of play)',
      wholeNumber(),
    )
    .option(
      '--seed <n>',
      "seed the world's randomness (default: the replay's, else 1)",
      wholeNumber(),
    )
    .option('--invincible', 'let nothing kill the player')
    .addOption(
      new Option(
        '--difficulty <name>',
        'one that the level offers; a replay holds its own',
      ).conflicts('replay'),
    )
    .option('--trace <file>', "write the players' positions at every tick, as TSV")
    .option('--record <file>', 'write the run as a Tickwork replay')
    .addOption(pickOption())
    .addOption(jsonOption());
}

function traceRow(world: World, [first, second]: readonly Point[]): string {
  const cells = [first?.x, first?.y, second?.x, second?.y].map((value) =>
    value === undefined ? '' : Number(value.toPrecision(TRACE_DIGITS)),
  );
  return `${world.tick}\t${cells.join('\t')}\n`;
}

/** Steps the world as its trace is read, so that a long run never sits in memory. */
function* trace(world: World, kit: Kit, stepOnce: () => boolean): Generator<string> {
  let rows = 'tick\tx\ty\tx2\ty2\n';
  const stopSampling = samplePlayers(world, kit, (players) => (rows += traceRow(world, players)));
  while (stepOnce()) {
    if (world.tick % ROWS_PER_WRITE !== 0) continue;
    yield rows;
    rows = '';
  }
  stopSampling();
  yield rows + traceRow(world, kit.players(world));
}

function since(start: number): number {
  return Math.round((performance.now() - start) * 10) / 10;
}

function chooseDifficulty(world: World, kit: Kit, level: Level, wanted: string): void {
  const offered = kit.difficulties?.offeredBy(level) ?? [];
  const name = offered.find((each) => each === wanted || Number(each) === Number(wanted));
  if (name !== undefined) return kit.difficulties?.choose(world, name);
  const choices = offered.length > 0 ? `It offers ${offered.join(', ')}` : 'It offers no choice';
  throw new FileError(`It has no difficulty ${JSON.stringify(wanted)}. ${choices}.`);
}

/** Plays one attempt. `prepare` sees the world before its first tick. */
export async function simulate(
  file: string,
  options: SimulateOptions,
  prepare?: (world: World) => void,
): Promise<Simulation> {
  const loadStart = performance.now();
  const { kit, level } = await loadLevel(file, options.pick);
  const replay =
    options.replay === undefined ? undefined : await loadReplay(options.replay, kit, level);
  const seed = options.seed ?? replay?.seed ?? 1;
  const world = await kit.start(level, { seed, invincible: options.invincible });
  if (replay) await naming(`${options.replay}`, async () => world.play({ ...replay, seed }));
  if (options.difficulty !== undefined) chooseDifficulty(world, kit, level, options.difficulty);
  const errors: string[] = [];
  world.on(Problem, ({ message }) => errors.push(message));
  prepare?.(world);
  const loadMs = since(loadStart);

  const attempt = world.resource(Attempt);
  const lastTick = options.ticks ?? DEFAULT_SECONDS * kit.tickRate;
  const stepOnce = (): boolean => {
    if (attempt.outcome !== 'running' || world.tick >= lastTick) return false;
    world.step();
    return true;
  };
  const simulateStart = performance.now();
  if (options.trace === undefined) while (stepOnce());
  else await writeWhole(options.trace, trace(world, kit, stepOnce));
  const simulateMs = since(simulateStart);

  if (options.record !== undefined)
    await writeWhole(options.record, writeReplay(world.recording()));
  const { outcome, progress } = attempt;
  return {
    outcome,
    ticks: world.tick,
    seconds: world.time,
    progress,
    survived: kit.survived?.(world),
    difficulty: kit.difficulties?.chosenIn(world),
    hash: world.hash(),
    errors,
    loadMs,
    simulateMs,
  };
}
