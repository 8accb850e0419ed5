import { createWorld, FileError, service } from 'tickwork';
import type { World } from 'tickwork';
import type { Level, StartOptions } from 'tickwork/level';
import { setStyle } from './rules/colors.ts';
import { Logic } from './rules/logic.ts';
import type { LevelLogic } from './rules/logic.ts';
import { dealPattern, patternsOf } from './rules/patterns.ts';
import { hexagonRules } from './rules/plugin.ts';
import { playMusic } from './rules/sounds.ts';
import { Rules } from './rules/state.ts';
import { TICK_RATE } from './rules/units.ts';
import { settingsOf } from './settings.ts';

/** The level's files, in which the view finds its sounds. */
export const Files = service<Readonly<Record<string, string>>>('Files', () => ({}));

/** A level's own patterns are dealt along with whatever its script queues. */
function withPatterns(world: World, level: Level, logic: LevelLogic): LevelLogic {
  const patterns = patternsOf(level.objects);
  if (patterns.length === 0) return logic;
  const onStep = (): void => {
    dealPattern(world, patterns);
    logic.onStep?.();
  };
  return { ...logic, onStep };
}

/** A world at tick 0, for a level that has been checked. Lua is loaded only if it has a script. */
export async function startLevel(level: Level, options: StartOptions): Promise<World> {
  const { script: main, difficulties: _, song, songOffset, style, ...rules } = settingsOf(level);
  const { files = {} } = level;
  if (main !== '' && !Object.hasOwn(files, main)) {
    throw new FileError(
      `The level has no file ${JSON.stringify(main.slice(0, 200))} as its script.`,
    );
  }
  const script =
    main === '' ? undefined : await (await import('./lua/attach.ts')).loadScript(files, main, song);

  const plugins = [hexagonRules, ...(script?.plugins ?? []), ...(options.plugins ?? [])];
  const world = createWorld({ tickRate: TICK_RATE, seed: options.seed, plugins });
  world.provide(Files, files);
  Object.assign(world.resource(Rules), rules);
  setStyle(world, style);
  playMusic(world, song, songOffset);
  world.provide(Logic, withPatterns(world, level, script?.attach(world) ?? {}));
  if (options.invincible) world.tune('die.invincible', true);
  return world;
}
