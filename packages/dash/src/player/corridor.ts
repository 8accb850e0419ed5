import { resource } from 'tickwork';
import { Camera } from 'tickwork/scene';
import { isCameraHeld } from 'tickwork/triggers';
import type { Body } from './body.ts';

const BLOCK = 30;
/** In a dual every mode has a corridor, at least this high. */
const DUAL_HEIGHT = 270;

export const Corridor = resource(
  'Corridor',
  {
    anchor: { type: 'f64', doc: 'Level y of the last mode portal, or in a dual the dual portal.' },
    free: { type: 'bool', doc: 'Free mode: there is no corridor, whatever the mode.' },
    offGrid: { type: 'bool', doc: 'The floor is not moved down to a whole block.' },
    middle: 'f64',
    height: { type: 'f64', doc: 'On the screen, or 0 for none.' },
  },
  { doc: 'How the floor and ceiling are placed.' },
);

/** Floor and ceiling stand still on the screen: they part as it zooms out, and go where it is held. */
export function fitCorridor({ world, course }: Body): void {
  const { middle, height } = world.resource(Corridor);
  course.corridor = course.floor = 0;
  if (height === 0) return;
  const camera = world.resource(Camera);
  course.corridor = Math.fround(height / (Math.abs(camera.zoom) || 1));
  course.floor = Math.max(0, (isCameraHeld(world, 'y') ? camera.y : middle) - course.corridor / 2);
}

/** Puts the corridor that the players' modes ask for around the anchor, above the ground. */
export function placeCorridor(body: Body): void {
  const corridor = body.world.resource(Corridor);
  const { dual } = body.course;
  const own = body.mode.corridor;
  const height = dual ? Math.max(own, body.other.mode.corridor, DUAL_HEIGHT) : own;
  const floor = corridor.anchor - height / 2;
  corridor.height = corridor.free ? 0 : height;
  corridor.middle =
    Math.max(0, corridor.offGrid ? floor : Math.floor(floor / BLOCK) * BLOCK) + height / 2;
  fitCorridor(body);
}
