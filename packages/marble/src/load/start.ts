import { createWorld, FileError, plugin } from 'tickwork';
import type { World } from 'tickwork';
import type { Level, StartOptions } from 'tickwork/level';
import { typeNamed } from '../catalogue/catalogue.ts';
import { MOST_OBJECTS } from '../objects/make.ts';
import { marblePlugin } from '../plugin.ts';
import { settingsOf } from '../settings.ts';
import { difficulties, TICK_RATE } from '../state/game.ts';
import { Translations } from '../state/translations.ts';
import { Terrain, TerrainGrid } from '../terrain/terrain.ts';
import { layGround } from './ground.ts';
import { Blueprint, populate } from './populate.ts';

/** No object may be placed further out, in cells. */
const FURTHEST = 1e6;

function checkPlaceable({ objects }: Level): void {
  const far = objects.findIndex(
    ({ x = 0, y = 0 }) => Math.max(Math.abs(x), Math.abs(y)) > FURTHEST,
  );
  if (far >= 0)
    throw new FileError(`The level is not valid: objects[${far}] is over ${FURTHEST} cells out.`);
  if (objects.filter(({ type }) => typeNamed(type)?.make).length >= MOST_OBJECTS) {
    throw new FileError(
      `The level has ${MOST_OBJECTS} objects or more besides its ground, which is the limit.`,
    );
  }
}

/** A world at tick 0, from a level that has been checked. */
export async function start(level: Level, options: StartOptions = {}): Promise<World> {
  checkPlaceable(level);
  const settings = settingsOf(level);
  const { cells, startX, startY } = layGround(level);
  const ground = plugin('marble ground', {
    setup(world) {
      world.provide(Terrain, new TerrainGrid(cells));
      world.keep(world.service(Terrain));
    },
  });
  const plugins = [ground, marblePlugin, ...(options.plugins ?? [])];
  const world = createWorld({ tickRate: TICK_RATE, seed: options.seed, plugins });
  for (const { text, translation } of settings.translations) {
    world.service(Translations).set(text, translation);
  }

  const scheme = settings.script === '' ? undefined : await import('../script/script.ts');
  const script = scheme?.prepareScript(world, level);
  world.provide(Blueprint, { level, startX, startY, script });
  const build = (): FileError | undefined =>
    populate(world, difficulties.indexOf(settings.difficulty));
  const fatal = script?.mayCallBack ? world.rebuildable(build).value : build();
  if (fatal) throw fatal;
  if (options.invincible) world.tune('mortality.invincible', true);
  return world;
}
