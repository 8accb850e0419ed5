import { component, createWorld, plugin, system } from 'tickwork';
import { addArt, createRenderer, render, Renderer } from 'tickwork/render';
import { Camera, Sprite, Transform } from 'tickwork/scene';
import { crowd, newCanvas, QUAD, SIDE, SPIN } from './crowd.ts';
import type { Contestant } from './crowd.ts';

const Speed = component('Speed', { x: 'f64', y: 'f64' });

const drift = system('drift', {
  stage: 'motion',
  query: [Transform, Speed],
  writes: [Transform],
  run({ entities, columns }) {
    const { x, y, rotation } = columns(Transform);
    const speed = columns(Speed);
    for (const id of entities) {
      x[id] += speed.x[id];
      y[id] += speed.y[id];
      rotation[id] += SPIN;
    }
  },
});

export function tickwork(): Contestant {
  const canvas = newCanvas();
  const world = createWorld({ plugins: [render, plugin('crowd', { systems: [drift] })] });
  const paint = (context) => context.fillRect(-QUAD / 2, -QUAD / 2, QUAD, QUAD);
  addArt(world, { quad: { width: QUAD, height: QUAD, paint } });
  world.provide(Renderer, createRenderer(canvas, { antialias: false }));
  Object.assign(world.resource(Camera), { x: SIDE / 2, y: -SIDE / 2, width: SIDE, height: SIDE });
  for (const { x, y, speedX, speedY, degrees, tint } of crowd()) {
    world.spawn(
      Transform({ x, y: -y, rotation: degrees }),
      Speed({ x: speedX, y: -speedY }),
      Sprite({ image: 'quad', tint: `#${tint.toString(16)}` }),
    );
  }
  return {
    canvas,
    frame() {
      world.step();
      world.frame();
    },
  };
}
