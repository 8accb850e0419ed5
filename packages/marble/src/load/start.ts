import { createWorld, FileError, plugin } from 'tickwork';
import type { World } from 'tickwork';
import type { Level, LevelObject, StartOptions } from 'tickwork/level';
import { typeNamed } from '../catalogue/catalogue.ts';
import { MOST_OBJECTS, recipes, usualBounties } from '../objects/make.ts';
import { marblePlugin } from '../plugin.ts';
import { placePlayer } from '../rules/player.ts';
import { settingsOf } from '../settings.ts';
import type { Settings } from '../settings.ts';
import { Mods } from '../state/balls.ts';
import { difficulties, Playlist, Sky, Standing, TICK_RATE, Track } from '../state/game.ts';
import { Paint, Power, Wired } from '../state/things.ts';
import { translate, Translations } from '../state/translations.ts';
import { Terrain, TerrainGrid } from '../terrain/terrain.ts';
import { layGround } from './ground.ts';

/** On easy. Each difficulty takes one off. */
const LIVES = 4;
/** No object may be placed further out, in cells. */
const FURTHEST = 1e6;

function applySettings(world: World, level: Level, settings: Settings): void {
  const { time, jump, oxygen, night, fog, fogColor, weather, weatherStrength, carried } = settings;
  const difficulty = difficulties.indexOf(settings.difficulty);
  for (const { text, translation } of settings.translations) {
    world.service(Translations).set(text, translation);
  }
  Object.assign(world.resource(Track), {
    name: translate(world, level.name),
    author: level.author ?? '',
    difficulty,
    jump,
    oxygen,
    bounties: usualBounties(difficulty),
  });
  Object.assign(world.resource(Standing), {
    lives: carried.lives || LIVES - difficulty,
    score: carried.score,
    timed: time > 0,
    timeLeft: time,
  });
  Object.assign(world.resource(Sky), {
    night,
    fog,
    wantedFog: fog,
    fogColor,
    weather,
    weatherStrength,
  });
  world.resource(Playlist).song = settings.song;
}

function place(world: World, object: LevelObject): void {
  const entity = typeNamed(object.type)?.make?.(world, object);
  if (!entity) return;
  const { on, color } = (object.options ?? {}) as { on?: boolean; color?: string };
  world.set(entity, Power, { on });
  if (color) world.set(entity, Paint, { primary: color });
  if (object.groups?.length) world.add(entity, Wired({ groups: object.groups }));
}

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
  const terrain = new TerrainGrid(cells);
  const ground = plugin('marble ground', {
    setup(world) {
      world.provide(Terrain, terrain);
      world.keep(terrain);
    },
  });
  const plugins = [ground, marblePlugin, ...(options.plugins ?? [])];
  const world = createWorld({ tickRate: TICK_RATE, seed: options.seed, plugins });
  applySettings(world, level, settings);
  Object.assign(world.resource(Track), { startX, startY });

  const player = recipes.player(world, { x: startX, y: startY });
  for (const { mod, seconds } of settings.carried.mods) world.set(player, Mods, { [mod]: seconds });
  for (const object of level.objects) place(world, object);
  placePlayer(world);
  if (options.invincible) world.tune('mortality.invincible', true);
  return world;
}
