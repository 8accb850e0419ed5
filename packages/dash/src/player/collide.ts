import type { EntityId } from 'tickwork';
import { Box, Groups } from 'tickwork/scene';
import { kindOf } from '../catalogue/catalogue.ts';
import type { Body } from './body.ts';
import { GROUND, Usable } from './components.ts';
import { modeOf } from './modes/index.ts';
import { meetBounds, meetSolid } from './solids.ts';
import { Nearby } from './surroundings.ts';

const box = new Box();

function isUsed({ world }: Body, id: EntityId): boolean {
  return world.columns(Usable).usedAt[world.rowOf(id, Usable)] >= 0;
}

function use(body: Body, id: EntityId): void {
  const { world } = body;
  if (kindOf(world.service(Nearby).kindOf(id)).gadget?.use(body, id) === false) return;
  world.columns(Usable).usedAt[world.rowOf(id, Usable)] = world.tick;
}

/** Spends the present press on an orb. */
export function takeOrb(body: Body, orb: EntityId): void {
  body.state.pressUnspent = false;
  body.state.nearOrb = 0;
  use(body, orb);
}

function meetGadget(body: Body, id: EntityId): void {
  const { world, state } = body;
  if (isUsed(body, id) || !world.service(Groups).isActive(id)) return;
  if (!kindOf(world.service(Nearby).kindOf(id)).gadget?.needsPress) return use(body, id);
  // A press made early waits for the orb, except in flight, where the button is held to climb.
  if (state.holding && state.pressUnspent && !modeOf(body).flies) takeOrb(body, id);
  else state.nearOrb ||= id;
}

/** In the game's order: the ground, then gadgets, then solids, then hazards. */
export function collide(body: Body): void {
  const { state } = body;
  const nearby = body.world.service(Nearby);
  state.nearOrb = 0;
  state.supported = false;
  meetBounds(body);

  const { ids, length } = nearby.near(state.x, state.y - GROUND, body.halfSize);
  for (let i = 0; i < length; i++) {
    if (nearby.roleOf(ids[i]) === 'gadget' && nearby.touches(ids[i], body.bounds(box)))
      meetGadget(body, ids[i]);
  }
  for (let i = length - 1; i >= 0; i--) {
    if (nearby.roleOf(ids[i]) === 'solid' && nearby.touches(ids[i], body.bounds(box)))
      meetSolid(body, ids[i], nearby);
  }
  for (let i = 0; i < length; i++) {
    if (nearby.roleOf(ids[i]) === 'hazard' && nearby.touches(ids[i], body.bounds(box))) body.die();
  }
}
