import { math, system } from 'tickwork';
import type { World } from 'tickwork';
import { Renderer } from 'tickwork/render';
import { isRunning } from '../rules/logic.ts';
import { Lens, Pulse, Rules } from '../rules/state.ts';
import { Style } from '../rules/style.ts';
import { Aftermath } from './aftermath.ts';
import { Taste } from './taste.ts';

/** How far a death shakes the camera, and the seconds that this and the last turning take to fade. */
const DEATH_SHAKE = 24;
const SETTLING = 0.45;

/** How much taller the view is than it would be from straight above. */
export function tiltOf(world: World): number {
  const { calm, flat } = world.service(Taste);
  if (flat) return 0;
  return world.resource(Style).depthSkew * (calm ? 1 : world.resource(Lens).depthPulse);
}

/** How far the camera has turned, in degrees. */
export function rotationOf(world: World, alpha: number): number {
  if (world.service(Taste).calm) return 0;
  const { rotation, turn } = world.resource(Lens);
  if (isRunning(world)) return rotation - turn * (1 - alpha);
  const { sinceDeath } = world.service(Aftermath);
  return rotation + turn * world.tickRate * SETTLING * (1 - Math.exp(-sinceDeath / SETTLING));
}

function shakeOf(world: World): number {
  if (world.service(Taste).calm) return 0;
  if (isRunning(world)) return Math.max(world.resource(Lens).shake, 0);
  return DEATH_SHAKE * Math.max(1 - world.service(Aftermath).sinceDeath / SETTLING, 0);
}

/** Turns, zooms, tilts and shakes the camera, so that the rest is drawn in the field's own units. */
export const aimCamera = system('aimCamera', {
  stage: 'clear',
  after: ['beginFrame'],
  run({ world, resource, alpha }) {
    const { pulseMin } = resource(Rules);
    const size = Math.abs(world.service(Taste).calm ? 1 : resource(Pulse).value / pulseMin);
    const height = math.clamp(1 + tiltOf(world), 0.05, 100);
    const shake = shakeOf(world);
    const isInverted = !world.service(Taste).calm && resource(Pulse).value * pulseMin < 0;
    world.service(Renderer).look({
      x: shake * (2 * Math.random() - 1),
      y: shake * (2 * Math.random() - 1),
      zoom: 1 / (math.clamp(size || 1, 1e-3, 1e3) * height),
      // A mirror and half a turn make y point down. Stretching x, in a wider view, squashes y.
      mirror: -height,
      rotation: (isInverted ? 0 : 180) - rotationOf(world, alpha),
    });
  },
});
