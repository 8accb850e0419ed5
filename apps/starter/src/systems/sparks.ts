import { entityPool, math, system } from 'tickwork';
import type { World } from 'tickwork';
import { Interpolated, Sprite, Transform } from 'tickwork/scene';
import { Ball, Burst, Spark, Velocity } from '../state.ts';

/** Sparks come and go by the hundred, so they are reused. */
export const Sparks = entityPool(
  'Sparks',
  Spark,
  Transform,
  Interpolated,
  Velocity({ drag: 3 }),
  Sprite({ image: 'spark', blending: true, layer: 1 }),
);

function throwSpark(world: World, x: number, y: number, tint: string, topSpeed: number): void {
  const id = world.poolOf(Sparks).spawn();
  if (id === 0) return;
  const angle = world.random.range(0, 2 * Math.PI);
  const speed = world.random.range(0, topSpeed);
  world.set(id, Transform, { x, y });
  world.set(id, Velocity, { x: math.cos(angle) * speed, y: math.sin(angle) * speed });
  world.set(id, Sprite, { tint });
}

/** Throws sparks from bursts and from a deadly ball, and fades them out. */
export const sparks = system('sparks', {
  stage: 'physics',
  writes: [Spark, Sprite, Transform, Velocity],
  tunables: { lifetime: { value: 0.6, min: 0.1, max: 3, unit: 'seconds' } },
  run({ world, columns, events, tunables, dt }) {
    const { x, y, scaleX, scaleY } = columns(Transform);
    const { life } = columns(Spark);
    for (const id of world.query(Spark).entities) {
      life[id] -= dt / tunables.lifetime;
      scaleX[id] = scaleY[id] = life[id];
      if (life[id] <= 0) world.poolOf(Sparks).despawn(id);
    }
    for (const burst of events(Burst)) {
      for (let i = 0; i < burst.size; i++) throwSpark(world, burst.x, burst.y, burst.color, 260);
    }
    for (const ball of world.query(Ball).entities) {
      if (columns(Ball).deadly[ball]) throwSpark(world, x[ball], y[ball], '#ffb02e', 30);
    }
  },
});
