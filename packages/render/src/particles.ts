import { service, system } from 'tickwork';
import type { World } from 'tickwork';
import { Burst, Emitter, Paint, Particles, Pose, Sprite } from 'tickwork/scene';
import type { Plume } from 'tickwork/scene';
import type { Pen } from './pen.ts';
import { Renderer } from './renderer.ts';

const pose = new Pose();
const paint = new Paint();

function drawSquare(pen: Pen, { x, y, a, b, c, d }: Pose): void {
  const [acrossX, acrossY, upX, upY] = [a / 2, b / 2, c / 2, d / 2];
  pen.quad(
    x - acrossX - upX,
    y - acrossY - upY,
    x + acrossX - upX,
    y + acrossY - upY,
    x + acrossX + upX,
    y + acrossY + upY,
    x - acrossX + upX,
    y - acrossY + upY,
    paint,
  );
}

function drawPlume(renderer: Renderer, plume: Plume): void {
  const { image } = plume.settings;
  const { width, height } = image === '' ? { width: 1, height: 1 } : renderer.sizeOf(image);
  const fit = 1 / Math.max(width, height);
  if (fit === Infinity) return;
  for (let index = 0; index < plume.count; index++) {
    plume.look(index, pose, paint);
    if (image === '') drawSquare(renderer.world, pose);
    else renderer.world.image(image, pose.warp(fit, 0, 0, fit), paint, paint);
  }
}

/** As sprites do, light goes under the solid things of its layer. Other particles go over them. */
function layerOf(world: World, { emitter, settings }: Plume): number {
  const layer = world.rowOf(emitter, Sprite) < 0 ? 0 : world.columns(Sprite).layer[emitter];
  return settings.blending ? layer : layer + 1;
}

/** One callback for each plume, made once. */
const Drawers = service('ParticleDrawers', () => new WeakMap<Plume, () => void>());

/** Moves the particles near the view, and has them drawn between the layers of sprites. */
export const drawParticles = system('drawParticles', {
  stage: 'background',
  run({ world, events, alpha }) {
    if (world.countOf(Emitter) === 0) return;
    const renderer = world.service(Renderer);
    const particles = world.service(Particles);
    const drawers = world.service(Drawers);
    for (const burst of events(Burst)) particles.burst(burst);
    particles.update(renderer.world.box, alpha);
    for (const plume of particles.all) {
      if (plume.count === 0) continue;
      const draw = drawers.get(plume) ?? (() => drawPlume(world.service(Renderer), plume));
      drawers.set(plume, draw);
      renderer.atLayer(layerOf(world, plume), draw);
    }
  },
});
