import { withDefaults } from 'tickwork';
import type { Component, EntityId, World } from 'tickwork';
import { Interpolated, Transform } from 'tickwork/scene';
import { Avatar } from 'tickwork/triggers';
import { actionsOf } from '../controls.ts';
import { playerParts } from './body.ts';
import type { Body } from './body.ts';
import { setMini, setMode } from './form.ts';
import { setReversed, setUpsideDown } from './orientation.ts';
import { Players } from './players.ts';

export function spawnPlayer({ world, number, settings }: Body): EntityId {
  const avatar = Avatar({ player: number, action: actionsOf(number, settings.twoPlayer).jump });
  return world.idOf(world.spawnNow(...playerParts, Transform, avatar, Interpolated));
}

/** Forgets all that a player was doing. */
export function resetPlayer(body: Body, id: EntityId): void {
  for (const part of playerParts as readonly Component[])
    body.world.set(id, part, withDefaults(part.fields, {}));
  body.attach(id);
}

/** Gives one player the place, form, velocity and button of another. */
function imitate(body: Body, model: Body): void {
  const { state, buttons } = body;
  state.x = state.previousX = model.state.x;
  state.y = state.previousY = model.state.y;
  setUpsideDown(body, model.state.upsideDown);
  setReversed(body, model.state.reversed);
  setMode(body, model.mode.name);
  setMini(body, model.state.mini);
  body.rise = model.rise;
  buttons.holding = model.buttons.holding;
  buttons.unspent = model.buttons.unspent;
}

/** Player 2 begins as a mirror image of player 1, and first moves in the next tick. */
export function startDual(world: World): void {
  const roster = world.service(Players);
  const { first, second } = roster;
  const { course, options, settings } = first;
  course.dual = true;
  course.second ||= spawnPlayer(second);
  resetPlayer(second, course.second);
  imitate(second, first);
  if (!options.unlinkGravity) setUpsideDown(second, !first.state.upsideDown);
  second.rise = first.rise;
  second.buttons.down = world.input.held(actionsOf(2, settings.twoPlayer).jump);
  if (settings.twoPlayer) second.buttons.holding = second.buttons.unspent = false;
  roster.publishJump(second);
}

/** Play goes on from whichever player reached the portal. */
export function endDual(survivor: Body): void {
  survivor.course.dual = false;
  if (survivor.number === 1) return;
  imitate(survivor.other, survivor);
  survivor.world.service(Players).publishJump(survivor.other);
}
