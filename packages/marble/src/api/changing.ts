import { math } from 'tickwork';
import type { Component, Entity, Fields, PartialValues, World } from 'tickwork';
import { bountyKinds } from '../objects/make.ts';
import { playerOf } from '../rules/fate.ts';
import { Ball, modNames, Mods, Opponent } from '../state/balls.ts';
import { Track } from '../state/game.ts';
import { Bird, Fountain, Lift, Pipe, Spike } from '../state/objects.ts';
import { Bounty, Paint, Position } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';
import { constants } from './constants.ts';
import { choose, describe, hexColor, MIDDLE, need, spot } from './describe.ts';
import type { ApiFunction } from './describe.ts';

/** Changes a component if the object has it, and gives the object back. */
export function change<F extends Fields>(
  world: World,
  object: Entity,
  component: Component<F>,
  values: PartialValues<F>,
): Entity {
  if (world.has(object, component)) world.set(object, component, values);
  return object;
}

function positionGetter(axis: 'x' | 'y' | 'z'): ApiFunction<[object: Entity], number> {
  return describe('object:object', `An object's ${axis}.`, (world, object: Entity) => {
    need(world, object, Position, 'anywhere');
    return world.columns(Position)[axis][world.idOf(object)] - (axis === 'z' ? 0 : MIDDLE);
  });
}

type Painting = [object: Entity, red: number, green: number, blue: number, alpha?: number];

function colorSetter(part: 'primary' | 'secondary' | 'specular'): ApiFunction<Painting, Entity> {
  return describe(
    'object:object red green blue alpha? -> object',
    `Sets an object's ${part} colour, with parts from 0 to 1.`,
    (world, ...[object, red, green, blue, alpha = 1]: Painting) =>
      change(world, object, Paint, {
        [part]: hexColor(red, green, blue),
        [`${part}Alpha`]: math.clamp(alpha, 0, 1),
      }),
  );
}

/** The functions that read and change objects. */
export const changing = {
  setPosition: describe(
    'object:object x y z?',
    'Moves an object. Without `z` it keeps its height.',
    (world, object: Entity, x: number, y: number, z?: number): void => {
      need(world, object, Position, 'anywhere');
      const to = spot(x, y, z);
      world.set(object, Position, to);
      change(world, object, Ball, { floor: world.service(Terrain).heightAt(to.x, to.y) });
    },
  ),
  getPositionX: positionGetter('x'),
  getPositionY: positionGetter('y'),
  getPositionZ: positionGetter('z'),
  setModtime: describe(
    'object:object mod:int seconds -> object',
    'Sets how long a ball has a mod. Negative is for ever.',
    (world, object: Entity, mod: number, seconds: number) =>
      change(world, object, Mods, { [choose(modNames, mod, 'mod')]: seconds }),
  ),
  setAcceleration: describe(
    'object:object acceleration -> object',
    "Sets an opponent's acceleration. Gives false for anything else.",
    (world, object: Entity, acceleration: number) =>
      world.has(object, Opponent) && change(world, object, Ball, { acceleration }),
  ),
  setHorizon: describe(
    'object:object horizon -> object',
    'Sets how far an opponent sees. Gives false for anything else.',
    (world, object: Entity, horizon: number) =>
      world.has(object, Opponent) && change(world, object, Opponent, { horizon }),
  ),
  setPrimaryColor: colorSetter('primary'),
  setSecondaryColor: colorSetter('secondary'),
  setSpecularColor: colorSetter('specular'),
  setFlag: describe(
    'object:object flag:int state:bool -> object',
    "Sets or clears a pipe's soft ends, or a bird's constant height.",
    (world, object: Entity, flag: number, state: boolean) => {
      if (flag & constants.softEnter) change(world, object, Pipe, { softEnter: state });
      if (flag & constants.softExit) change(world, object, Pipe, { softExit: state });
      if (flag & constants.birdConstantHeight) change(world, object, Bird, { level: state });
      return object;
    },
  ),
  setWind: describe(
    'pipe:object forward backward -> object',
    "Sets the push towards a pipe's end on a ball that goes that way, and on one that goes back.",
    (world, pipe: Entity, windForward: number, windBackward: number) =>
      change(world, pipe, Pipe, { windForward, windBackward }),
  ),
  setSpeed: describe(
    'object:object speed -> object',
    'Sets the speed of a spike or a platform, as when it was made.',
    (world, object: Entity, speed: number) => {
      change(world, object, Spike, { speed });
      return change(world, object, Lift, { slowness: speed });
    },
  ),
  setTexture: describe(
    'object:object name:text -> object',
    "Names an object's texture.",
    (world, object: Entity, texture: string) => change(world, object, Paint, { texture }),
  ),
  setFountainStrength: describe(
    'fountain:object strength -> object',
    "Sets a fountain's drops a second.",
    (world, fountain: Entity, strength: number) => {
      need(world, fountain, Fountain, 'a fountain');
      return change(world, fountain, Fountain, { strength });
    },
  ),
  setFountainVelocity: describe(
    'fountain:object vx vy vz -> object',
    "Aims a fountain's jet. It starts as 0, 0, 0.3.",
    (world, fountain: Entity, vx: number, vy: number, vz: number) => {
      need(world, fountain, Fountain, 'a fountain');
      return change(world, fountain, Fountain, { vx, vy, vz });
    },
  ),
  scoreOnDeath: describe(
    'object:object points',
    'Sets the points that the player gains when an object dies.',
    (world, object: Entity, points: number) => void change(world, object, Bounty, { points }),
  ),
  timeOnDeath: describe(
    'object:object seconds',
    'Sets the time that the player gains when an object dies.',
    (world, object: Entity, seconds: number) => void change(world, object, Bounty, { seconds }),
  ),
  defaultOnDeath: describe(
    'kind:int points seconds',
    'Sets both for the objects of a kind that are made from now on, or for the player. A flag keeps its own points.',
    (world, kind: number, points: number, seconds: number): void => {
      const track = world.resource(Track);
      if (choose(bountyKinds, kind, 'kind of object') === 'player') {
        world.set(playerOf(world), Bounty, { points, seconds });
      }
      track.bounties = track.bounties.with(kind, { points, seconds });
    },
  ),
};
