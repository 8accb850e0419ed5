import type { Entity } from 'tickwork';
import { recipes } from '../objects/make.ts';
import { playerOf } from '../rules/fate.ts';
import { modNames } from '../state/balls.ts';
import { Callbacks } from '../state/callbacks.ts';
import { spikeDirections } from '../state/objects.ts';
import type { fieldEffects } from '../state/objects.ts';
import { translate } from '../state/translations.ts';
import { constants } from './constants.ts';
import { choose, describe, MIDDLE, spot } from './describe.ts';

/** A callback, or false for none. */
export type Action = (() => unknown) | false;

function fieldEffect(allow: number, kill: number, bounce: number): (typeof fieldEffects)[number] {
  return allow & kill ? 'kill' : allow & bounce ? 'bounce' : 'nothing';
}

/** The functions that make objects which are drawn. */
export const creating = {
  player: describe('-> object', "The player's ball.", (world) => world.entityOf(playerOf(world))),
  newMrBlack: describe(
    'x y -> object',
    'An opponent that chases the player.',
    (world, x: number, y: number) => recipes.black(world, spot(x, y)),
  ),
  newBaby: describe(
    'x y -> object',
    'A small, dizzy opponent that flees.',
    (world, x: number, y: number) => recipes.baby(world, spot(x, y)),
  ),
  addTeleport: describe(
    'x y toX toY radius -> object',
    'A pad that sends the player elsewhere.',
    (world, x: number, y: number, toX: number, toY: number, radius: number) =>
      recipes.teleport(world, spot(x, y), { toX: toX + MIDDLE, toY: toY + MIDDLE, radius }),
  ),
  addBird: describe(
    'x y toX toY size speed -> object',
    'A deadly bird that flies along a line.',
    (world, x: number, y: number, toX: number, toY: number, size: number, speed: number) =>
      recipes.bird(world, spot(x, y), { toX: toX + MIDDLE, toY: toY + MIDDLE, size, speed }),
  ),
  addFlag: describe(
    'x y points visible:bool radius -> object',
    'A flag that gives points, or takes them.',
    (world, x: number, y: number, points: number, visible: boolean, radius: number) =>
      recipes.flag(world, spot(x, y), points, { visible, radius }),
  ),
  addCactus: describe(
    'x y radius -> object',
    'A cactus, which breaks any ball without spikes.',
    (world, x: number, y: number, radius: number) => recipes.cactus(world, spot(x, y), radius),
  ),
  addSpike: describe(
    'x y speed phase -> object',
    'A spike that comes out of the ground, `speed` times a second.',
    (world, x: number, y: number, speed: number, phase: number) =>
      recipes.spike(world, spot(x, y), { speed, phase }),
  ),
  addSidespike: describe(
    'x y speed phase side:int -> object',
    'A spike from one side of a cell: 1 is the west, 2 the east, 3 the south and 4 the north.',
    (world, x: number, y: number, speed: number, phase: number, side: number) => {
      const points = spikeDirections[side >= 1 && side <= 4 ? side : 1];
      return recipes.spike(world, spot(x, y), { speed, phase, points });
    },
  ),
  addGoal: describe(
    'x y turned:bool next:text -> object',
    'A goal that leads to a level. An empty name ends the set.',
    (world, x: number, y: number, turned: boolean, next: string) =>
      recipes.goal(world, spot(x, y), { turned, next }),
  ),
  sign: describe(
    'text:text scale spin duration x y z? -> object',
    'Text in the air, which turns by `spin` degrees a second. With no duration above 0 it stays.',
    (
      world,
      text: string,
      scale: number,
      spin: number,
      duration: number,
      x: number,
      y: number,
      z?: number,
    ) =>
      recipes.sign(world, spot(x, y, z), { text: translate(world, text), scale, spin, duration }),
  ),
  addModpill: describe(
    'x y mod:int duration regrows -> object',
    'A pill that gives a mod, for ever if the duration is negative. It returns after `regrows` seconds, if that is above 0.',
    (world, x: number, y: number, mod: number, duration: number, regrows: number) =>
      recipes.pill(world, spot(x, y), { mod: choose(modNames, mod, 'mod'), duration, regrows }),
  ),
  forcefield: describe(
    'x y z dx dy dz height allow:int -> object',
    'A sheet that starts `z` above the ground and runs by dx, dy and dz. `allow` is a sum of `ff` constants.',
    (
      world,
      x: number,
      y: number,
      z: number,
      dx: number,
      dy: number,
      dz: number,
      height: number,
      allow: number,
    ) => {
      const side1 = fieldEffect(allow, constants.ffKill1, constants.ffBounce1);
      const side2 = fieldEffect(allow, constants.ffKill2, constants.ffBounce2);
      return recipes.forceField(world, spot(x, y), z, { dx, dy, dz, height, side1, side2 });
    },
  ),
  switch: describe(
    'x y on:action off:action -> object',
    'A switch. It begins on, so the first touch calls `off`.',
    (world, x: number, y: number, on: Action, off: Action) => {
      const lever = recipes.lever(world, spot(x, y), {});
      world.service(Callbacks).hold(lever, { on, off });
      return lever;
    },
  ),
  pipe: describe(
    'x0 y0 z0 x1 y1 z1 radius -> object',
    'A pipe. One that is too thin for a ball is a rail.',
    (
      world,
      x0: number,
      y0: number,
      z0: number,
      x1: number,
      y1: number,
      z1: number,
      radius: number,
    ) => recipes.pipe(world, spot(x0, y0, z0), spot(x1, y1, z1), { radius }),
  ),
  pipeConnector: describe(
    'x y z radius -> object',
    'A hollow ball that joins pipes.',
    (world, x: number, y: number, z: number, radius: number) =>
      recipes.pipeJoint(world, spot(x, y, z), radius),
  ),
  multiPipe: describe(
    'points:points radius connectors:bool -> object',
    'Pipes from point to point, with connectors at the bends if asked. Gives a list of all that it made.',
    (
      world,
      points: readonly (readonly number[])[],
      radius: number,
      connectors: boolean,
    ): Entity[] => {
      const spots = points.map(([x, y, z]) => spot(x, y, z));
      return spots.slice(1).flatMap((to, index) => {
        const joints =
          connectors && index > 0 ? [recipes.pipeJoint(world, spots[index], radius)] : [];
        return [...joints, recipes.pipe(world, spots[index], to, { radius })];
      });
    },
  ),
  diamond: describe(
    'x y z? -> object',
    'A save point: once it is taken, the player comes back there.',
    (world, x: number, y: number, z?: number) => recipes.diamond(world, spot(x, y, z)),
  ),
  fountain: describe(
    'x y z scatter radius strength -> object',
    'A jet of `strength` drops a second, which pushes the player.',
    (world, x: number, y: number, z: number, scatter: number, radius: number, strength: number) =>
      recipes.fountain(world, spot(x, y, z), { scatter, radius, strength }),
  ),
};
