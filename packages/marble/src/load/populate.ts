import { Problem, service, system, withDefaults } from 'tickwork';
import type { FileError, Resource, World } from 'tickwork';
import type { Level, LevelObject } from 'tickwork/level';
import { typeNamed } from '../catalogue/catalogue.ts';
import { recipes, usualBounties } from '../objects/make.ts';
import { placePlayer } from '../rules/player.ts';
import { settingsOf } from '../settings.ts';
import { Mods } from '../state/balls.ts';
import { Callbacks } from '../state/callbacks.ts';
import {
  Choice,
  difficulties,
  Outlook,
  Playlist,
  ScriptLog,
  Sky,
  Standing,
  Track,
} from '../state/game.ts';
import { Paint, Power, Wired } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';

/** A level's script, ready to run. */
export interface LevelScript {
  /** If not, the interpreter has no part in a run once the level has loaded. */
  readonly mayCallBack: boolean;
  /** Notes any error in the `ScriptLog`, and returns it if it was a limit that stopped the script. */
  run(): FileError | undefined;
  /** The script's variables, as text for the next level. */
  globals(): string;
}

/** All that a world is built from. */
export interface Plan {
  readonly level: Level;
  readonly startX: number;
  readonly startY: number;
  readonly script: LevelScript | undefined;
}

/** What this world was built from. */
export const Blueprint = service<Plan>('Blueprint');

/** On easy. Each difficulty takes one off. */
const LIVES = 4;

function reset(world: World, resource: Resource, values: object = {}): void {
  Object.assign(world.resource(resource), withDefaults(resource.fields, {}), values);
}

function place(world: World, object: LevelObject): void {
  const entity = typeNamed(object.type)?.make?.(world, object);
  if (!entity) return;
  const { on, color } = (object.options ?? {}) as { on?: boolean; color?: string };
  world.set(entity, Power, { on });
  if (color) world.set(entity, Paint, { primary: color });
  if (object.groups?.length) world.addNow(entity, Wired({ groups: object.groups }));
}

/** Fills an empty world with its level at a difficulty. Returns what stopped the script, if anything. */
export function populate(world: World, difficulty: number): FileError | undefined {
  const { level, startX, startY, script } = world.service(Blueprint);
  const { time, jump, oxygen, night, fog, fogColor, weather, weatherStrength, song, carried } =
    settingsOf(level);
  const { name, author = '' } = level;
  const bounties = usualBounties(difficulty);
  reset(world, Track, { name, author, difficulty, startX, startY, jump, oxygen, bounties });
  const lives = carried.lives || LIVES - difficulty;
  reset(world, Standing, { lives, score: carried.score, timed: time > 0, timeLeft: time });
  reset(world, Sky, { night, fog, wantedFog: fog, fogColor, weather, weatherStrength });
  reset(world, Playlist, { song });
  reset(world, ScriptLog, { globals: carried.globals });
  reset(world, Outlook);

  const player = recipes.player(world, { x: startX, y: startY });
  for (const { mod, seconds } of carried.mods) world.set(player, Mods, { [mod]: seconds });
  for (const object of level.objects) place(world, object);
  placePlayer(world);
  if (!script) return undefined;
  const fatal = script.run();
  if (!script.mayCallBack) world.resource(ScriptLog).globals = script.globals();
  // The script may have changed the ground under the start.
  placePlayer(world);
  return fatal;
}

function empty(world: World): void {
  for (let id = 1, left = world.countOf(Power); left > 0; id++) {
    if (!world.has(id, Power)) continue;
    world.destroy(id);
    left--;
  }
  world.flush();
  world.service(Terrain).load(undefined);
  world.service(Callbacks).load(undefined);
}

/**
 * In the first tick, builds the level again if another difficulty has been chosen, since a replay
 * cannot say so any earlier. Then tells of any error in loading it.
 */
export const openLevel = system('openLevel', {
  stage: 'start',
  writes: [Track, Standing, Sky, Playlist, ScriptLog, Outlook],
  run({ world, resource }) {
    if (world.tick > 0) return;
    const chosen = (difficulties as readonly string[]).indexOf(resource(Choice).difficulty);
    if (chosen >= 0 && chosen !== resource(Track).difficulty) {
      empty(world);
      populate(world, chosen);
    }
    for (const message of resource(ScriptLog).errors) world.emit(Problem, { message });
  },
});
