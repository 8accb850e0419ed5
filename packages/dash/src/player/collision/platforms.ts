// Blocks that move while the player stands on them.
import { Groups } from 'tickwork/scene';
import type { Body } from '../body.ts';
import { Broken } from './components.ts';
import { land } from './landing.ts';
import { Shape } from './shape.ts';
import { fling } from './slope-exit.ts';

/** A floor that moves faster than this, and then slows by more than that, throws the player. */
const THROWING = 5;
const JOLT = 0.5;
const HARDEST_THROW = 20;

const floor = new Shape();

/** The fastest that a floor can sink and keep the player on it. */
export function stickiness({ settings }: Body): number {
  return settings.platformer ? 10 : 5;
}

function readLastFloor({ world, contacts, nearby, state }: Body): boolean {
  const id = contacts.lastFloor;
  if (id === 0 || !world.service(Groups).isActive(id) || world.rowOf(id, Broken) >= 0) return false;
  nearby.read(id, state.sideways, floor);
  return true;
}

/** In a platformer, a floor takes the player along, and leaves it with its speed. */
export function rideFloor(body: Body): void {
  const { state, footing, nearby } = body;
  const before = footing.floorRun;
  footing.floorRun = 0;
  if (readLastFloor(body)) {
    const { nonStickX, scaleStick, noBoostX } = nearby.surfaceOf(floor.id);
    const { x, growth } = nearby.motionOf(floor, state.sideways);
    if (nonStickX) return;
    body.x += x;
    if (scaleStick) body.x += (body.x - (floor.left + floor.right) / 2) * (growth - 1);
    if (!noBoostX) footing.floorRun = x / body.frames;
  }
  if (Math.abs(before) <= THROWING || Math.abs(before) - Math.abs(footing.floorRun) <= JOLT) return;
  state.walk += before - footing.floorRun;
  state.skidding = true;
}

/** When the block under the player sinks, the player is drawn down onto whatever is near. */
export function followFloorDown(body: Body): void {
  const { state, footing, nearby, up, halfSize } = body;
  if (body.contacts.lastFloor === 0 || footing.floor !== 0) return;
  if (state.launched || body.rise > 0 || body.dashing) return;
  if (body.mode.flies && body.buttons.holding) return;
  if (!readLastFloor(body) || floor.role !== 'solid') return;
  const { nonStickY, extraSticky } = nearby.surfaceOf(floor.id);
  const sank = -nearby.motionOf(floor, state.sideways).y * up;
  const fastest = stickiness(body) * (extraSticky && body.settings.platformer ? 2 : 1);
  if (nonStickY || sank <= 0) return;

  const { shapes, length } = body.contacts.near;
  let widest = fastest * body.frames;
  for (let i = 0; i < length; i++) {
    const { id, role, left, right, top, bottom } = shapes[i];
    const gap = (body.y - (up > 0 ? top : bottom)) * up - halfSize;
    const isUnder = body.x + halfSize >= left && body.x - halfSize <= right;
    if (role !== 'solid' || !isUnder || gap < 0 || gap > widest) continue;
    widest = gap;
    footing.floor = id;
  }
  if (footing.floor === 0) return;
  body.y -= widest * up;
  land(body, footing.floor);
}

/** A floor that was lifting the player fast, and slows, throws it. */
export function throwFromFloor(body: Body): void {
  const { lastFloorRise, lastFloor } = body.contacts;
  if (lastFloorRise <= THROWING || lastFloorRise - body.footing.floorRise <= JOLT) return;
  const rise = Math.min(lastFloorRise, HARDEST_THROW);
  if (body.rise <= rise && !body.nearby.surfaceOf(lastFloor).noBoostY) fling(body, rise);
}
