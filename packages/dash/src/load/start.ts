import { createWorld, withDefaults } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { inBatches, spawnSliders } from 'tickwork/level';
import type { Level, StartOptions } from 'tickwork/level';
import { Transform } from 'tickwork/scene';
import { TriggerRules } from 'tickwork/triggers';
import { kindByName } from '../catalogue/catalogue.ts';
import { TICK_RATE } from '../controls.ts';
import { Course } from '../player/components.ts';
import { PlayOptions } from '../player/options.ts';
import { dashPlugin } from '../plugin.ts';
import { LevelSettings, settingsFields } from '../settings.ts';
import type { Settings } from '../settings.ts';
import { directionOf, directLane, rotateGameplay } from '../triggers/rotate-gameplay.ts';
import { loadChannels } from './channels.ts';
import { spawnObject } from './objects.ts';
import { placePlayers } from './players.ts';
import { liftInterface, loadScenery } from './scenery.ts';
import { openSong } from './song.ts';
import { showCoveredTerrain } from './stand-ins.ts';

/** Enough for a wide screen, and for large objects that reach into view. */
const AREA_MARGIN = 450;

/** The level ends this far past its last object, and is never shorter than a screen. */
const RUN_OUT = 40;
const SHORTEST = 570;
/** The top of a level. With dynamic height it is some way above the highest object instead. */
const TOP = 2700;
const HEADROOM = 390;
const LOWEST_TOP = 1500;

function measureCourse(world: World, objects: readonly EntityId[]): void {
  const { x, y } = world.columns(Transform);
  const { dynamicHeight, platformer } = world.resource(LevelSettings);
  const course = world.resource(Course);
  course.end = objects.reduce((end, id) => Math.max(end, x[id] + RUN_OUT), SHORTEST);
  const top = objects.reduce((most, id) => Math.max(most, y[id] + HEADROOM), LOWEST_TOP);
  course.top = dynamicHeight || platformer ? top : TOP;
}

/** A lane runs the way of the first trigger that leads into it. */
function directLanes(world: World): void {
  const { platformer, sideways, reversed } = world.resource(LevelSettings);
  if (platformer) return;
  directLane(world, 0, directionOf(sideways, reversed));
  for (const id of world.query(rotateGameplay).entities) {
    const { changeLane, lane, heading } = world.get(id, rotateGameplay);
    if (changeLane) directLane(world, lane, heading);
  }
}

export async function start(level: Level, options: StartOptions = {}): Promise<World> {
  const { seed, invincible = false, plugins = [], progress } = options;
  const world = createWorld({ tickRate: TICK_RATE, seed, plugins: [dashPlugin, ...plugins] });
  const settings = withDefaults(settingsFields, level.settings as Settings);
  Object.assign(world.resource(LevelSettings), settings);
  const rules = world.resource(TriggerRules);
  rules.guardPerSpawner = settings.modern;
  rules.lateMoves = true;
  rules.areaMargin = AREA_MARGIN;
  rules.oneRotation = !settings.multiRotation;
  world.resource(PlayOptions).boostSlide = !settings.shortSlide;
  loadChannels(world, level.channels);
  loadScenery(world, level.settings);

  const { objects } = level;
  const entities: EntityId[] = [];
  await inBatches(objects.length, progress, (index) => {
    entities.push(spawnObject(world, objects[index], kindByName(objects[index].type)));
  });
  showCoveredTerrain(world, objects, entities);
  measureCourse(world, entities);
  directLanes(world);
  liftInterface(world);
  world.freeze();
  spawnSliders(world, level, (index) => entities[index]);

  placePlayers(world);
  openSong(world, level);
  world.tune('physics.invincible', invincible);
  return world;
}
