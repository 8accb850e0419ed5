import { Box } from 'tickwork/scene';
import { meetGadget } from '../../gadgets/use.ts';
import type { Body } from '../body.ts';
import { meetBounds } from './bounds.ts';
import { followFloorDown, rideFloor, throwFromFloor } from './platforms.ts';
import type { Shape } from './shape.ts';
import { leaveSlope } from './slope-exit.ts';
import { meetSlope } from './slopes.ts';
import { meetSolid } from './solids.ts';
import { squeeze } from './squeeze.ts';
import { comesAfter } from './surroundings.ts';

/** Landing moves the player, so the search reaches a little beyond its box. */
const MARGIN = 12;

const box = new Box();
const area = new Box();

function forgetContacts({ contacts, footing, ride }: Body): void {
  contacts.clear();
  contacts.lastFloor = footing.floor;
  contacts.lastUnderside = footing.underside;
  contacts.lastWall = footing.wall;
  contacts.lastWallSide = footing.wallSide;
  contacts.lastFloorRise = footing.floorRise;
  footing.floor = footing.underside = footing.wall = footing.floorRise = 0;
  ride.wasOn = ride.on;
  ride.on = false;
  if (ride.wasOn) contacts.slopes.push(ride.slope);
}

function lookAround(body: Body, home: number): void {
  body.bounds(area, body.halfSize + MARGIN);
  body.nearby.find(area, body.sideways, body.contacts.near, home);
}

/** A sliding wave would dip a whole step into its block, and so pass under portals that it meets. */
function keepSliding(body: Body): void {
  const { near, lastFloor } = body.contacts;
  for (let i = 0; i < near.length; i++) {
    const shape = near.shapes[i];
    if (shape.id !== lastFloor || shape.role !== 'solid') continue;
    if (body.isUnder('waveSlide') && shape.overlaps(body.bounds(box))) meetSolid(body, shape);
  }
}

/** After a teleport or leap it carries on, in the same order, among what is around it now. */
function lookAgainAfter(body: Body, home: number, { section, id }: Shape): number {
  lookAround(body, home);
  const { shapes, length } = body.contacts.near;
  let next = 0;
  while (next < length && !comesAfter(shapes[next], section, id)) next++;
  return next;
}

/** The game measures the player once for each section, and again after a slope or teleport. */
function meetGadgetsAndSlopes(body: Body, home: number): void {
  const { near } = body.contacts;
  let measuredFor = -1;
  for (let i = 0; i < near.length;) {
    const shape = near.shapes[i++];
    if (shape.role !== 'slope' && shape.role !== 'gadget') continue;
    if (shape.section !== measuredFor || body.state.teleported) body.bounds(box);
    measuredFor = shape.section;
    if (shape.role === 'slope') {
      const { left, right, bottom, top } = shape;
      area.around((left + right) / 2, (bottom + top) / 2, right - left, top - bottom);
      if (area.overlaps(box)) meetSlope(body, shape);
      body.bounds(box);
    } else if (shape.touches(body, box)) {
      const { x, y } = body;
      meetGadget(body, shape);
      if (body.x !== x || body.y !== y) i = lookAgainAfter(body, home, shape);
    }
  }
}

function meetSolidsAndHazards(body: Body): void {
  const { shapes, length } = body.contacts.near;
  body.bounds(box);
  for (let i = length - 1; i >= 0; i--) {
    if (shapes[i].role !== 'solid' || !shapes[i].overlaps(box)) continue;
    meetSolid(body, shapes[i]);
    body.bounds(box);
  }
  for (let i = 0; i < length; i++) {
    if (shapes[i].role === 'hazard' && shapes[i].touches(body, box)) body.die();
  }
}

/** In the game's order: the ground, then gadgets and slopes, then solids, then hazards. */
export function collide(body: Body): void {
  const { nearby, state } = body;
  forgetContacts(body);
  if (body.settings.platformer) rideFloor(body);
  meetBounds(body);

  const home = nearby.sectionAt(state.x, state.y);
  lookAround(body, home);
  if (body.is('wave')) keepSliding(body);
  if (body.contacts.near.length > 0) {
    meetGadgetsAndSlopes(body, home);
    meetSolidsAndHazards(body);
  }

  leaveSlope(body);
  followFloorDown(body);
  squeeze(body);
  throwFromFloor(body);
}
