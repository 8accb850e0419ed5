import { math, system } from 'tickwork';
import { isRunning } from './logic.ts';
import { Lens, Rules } from './state.ts';
import { Style } from './style.ts';
import { FRAMES_PER_SECOND } from './units.ts';

function smootherStep(x: number): number {
  return x * x * x * (x * (x * 6 - 15) + 10);
}

/** The same angle, from 0 up to 360. */
export function wrapDegrees(degrees: number): number {
  return ((degrees % 360) + 360) % 360 || 0;
}

/** Turns the camera. Nothing else turns with it, so it makes no difference to what hits. */
export const rotate = system('rotate', {
  stage: 'react',
  writes: [Lens, Rules],
  tunables: {
    speed: { value: 10, min: 0, max: 30, unit: '°/frame' },
    fastSpin: { value: 17 / 3.5, min: 0, max: 30, unit: '°/frame' },
    afterDeath: { value: 0.99, min: 0, max: 1, doc: 'What a tick leaves of the speed.' },
  },
  run({ world, resource, tunables, dt }) {
    const frames = dt * FRAMES_PER_SECOND;
    const rules = resource(Rules);
    const lens = resource(Lens);
    if (!isRunning(world)) rules.rotationSpeed *= tunables.afterDeath;
    let speed = rules.rotationSpeed * tunables.speed;
    if (lens.fastSpin > 0) {
      const left = math.clamp(lens.fastSpin / rules.fastSpin, 0, 1);
      speed += Math.sign(speed) * tunables.fastSpin * smootherStep(left);
      lens.fastSpin -= frames;
    }
    lens.turn = speed * frames;
    lens.rotation = wrapDegrees(lens.rotation + lens.turn);
  },
});

/** Fades the flash, and rocks the tilt of the 3D look. */
export const animateLens = system('animateLens', {
  stage: 'react',
  writes: [Lens],
  tunables: { flashFade: { value: 3, min: 0, max: 30, doc: 'Of 255, in each frame.' } },
  run({ resource, tunables, dt }) {
    const frames = dt * FRAMES_PER_SECOND;
    const lens = resource(Lens);
    const style = resource(Style);
    lens.flash = math.clamp(lens.flash - tunables.flashFade * frames, 0, 255);
    lens.depthPulse += style.depthPulseSpeed * lens.depthDirection * frames;
    if (lens.depthPulse > style.depthPulseMax) lens.depthDirection = -1;
    else if (lens.depthPulse < style.depthPulseMin) lens.depthDirection = 1;
  },
});
