import { createWorld, withDefaults } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { inBatches, spawnSliders } from 'tickwork/level';
import type { Level, StartOptions } from 'tickwork/level';
import { Camera, Interpolated, PreviousCamera, Transform } from 'tickwork/scene';
import { Avatar, TriggerRules } from 'tickwork/triggers';
import { cameraGoalX, cameraGoalY } from '../camera.ts';
import { kindByName } from '../catalogue/catalogue.ts';
import { TICK_RATE } from '../controls.ts';
import { Bodies } from '../player/body.ts';
import { Course, GROUND, Player } from '../player/components.ts';
import { enterMode } from '../player/modes/index.ts';
import { Nearby } from '../player/surroundings.ts';
import { dashPlugin } from '../plugin.ts';
import { LevelSettings, settingsFields } from '../settings.ts';
import type { Settings } from '../settings.ts';
import { loadChannels } from './channels.ts';
import { spawnObject } from './objects.ts';

/** The level ends this far past its last object, and is never shorter than a screen. */
const RUN_OUT = 40;
const SHORTEST = 570;

function spawnPlayer(world: World): void {
  const { mode, speed, mini, upsideDown, mirrored } = world.resource(LevelSettings);
  const course = Object.assign(world.resource(Course), { speed, nextSpeed: speed, mirrored });
  const y = mini ? 9 : 15;
  const player = world.spawn(
    Player({ y: y + GROUND, mini, upsideDown, onGround: !upsideDown }),
    Transform({ y }),
    Avatar({ action: 'jump' }),
    Interpolated,
  );
  enterMode(world.service(Bodies).select(world.idOf(player)), mode, y);

  const camera = world.resource(Camera);
  camera.x = cameraGoalX(course, 0);
  camera.y = cameraGoalY(camera, course, y);
  camera.mirror = mirrored ? -1 : 1;
  Object.assign(world.resource(PreviousCamera), camera);
}

export async function start(level: Level, options: StartOptions = {}): Promise<World> {
  const { seed, invincible = false, plugins = [], progress } = options;
  const world = createWorld({ tickRate: TICK_RATE, seed, plugins: [dashPlugin, ...plugins] });
  const settings = withDefaults(settingsFields, level.settings as Settings);
  Object.assign(world.resource(LevelSettings), settings);
  const rules = world.resource(TriggerRules);
  rules.guardPerSpawner = settings.modern;
  rules.lateMoves = true;
  rules.oneRotation = !settings.multiRotation;
  loadChannels(world, level.channels);

  const { objects } = level;
  const entities: EntityId[] = [];
  await inBatches(objects.length, progress, (index) => {
    entities.push(spawnObject(world, objects[index], kindByName(objects[index].type)));
  });
  const { x } = world.columns(Transform);
  world.resource(Course).end = entities.reduce(
    (end, id) => Math.max(end, x[id] + RUN_OUT),
    SHORTEST,
  );
  world.freeze();
  spawnSliders(world, level, (index) => entities[index]);

  spawnPlayer(world);
  // Built now, so that the first tick is as quick as the rest.
  world.service(Nearby);
  world.tune('physics.invincible', invincible);
  return world;
}
