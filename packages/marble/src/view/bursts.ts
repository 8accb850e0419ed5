import { service, system } from 'tickwork';
import { playerOf } from '../rules/fate.ts';
import { Effect, Perished } from '../state/game.ts';
import type { EffectKind } from '../state/game.ts';
import { Paint, Position } from '../state/things.ts';
import { materials } from './gpu/mesh.ts';
import { chosenColor } from './models/balls.ts';
import { chance } from './models/model.ts';
import { shapes } from './models/shapes.ts';
import { Stage, Taste } from './stage.ts';

interface Spray {
  readonly count: number;
  readonly color: number;
  readonly speed: number;
  readonly gravity: number;
  readonly size: number;
  readonly seconds: number;
}

interface Burst {
  readonly spray: Spray;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly seed: number;
  age: number;
}

const sparks = { count: 16, speed: 1.8, gravity: 0.5, size: 0.06, seconds: 0.7 };
const drops = { count: 10, speed: 2, gravity: 7, size: 0.05, seconds: 0.55 };
const shards = { count: 22, speed: 3, gravity: 7, size: 0.13, seconds: 0.9 };

const SPRAYS: Partial<Record<EffectKind, Spray>> = {
  spawn: { ...sparks, color: 0xffffff },
  splash: { ...drops, color: 0xcdeeff },
  acidSplash: { ...drops, color: 0xa6ff3d },
  sandSpray: { ...drops, count: 5, speed: 1.2, color: 0xd9bd7f },
  flag: { ...sparks, color: 0xffe066 },
  goodPill: { ...sparks, color: 0x6bffa8 },
  badPill: { ...sparks, color: 0xd96bff },
  extraLife: { ...sparks, count: 30, color: 0xffd93b },
  diamond: { ...sparks, color: 0xcfe3ff },
  teleport: { ...sparks, count: 30, color: 0xffe666 },
  finish: { count: 70, speed: 4.5, gravity: 3.5, size: 0.09, seconds: 1.8, color: 0xffd54d },
};

const MOST_BURSTS = 48;

/** An app stops the ticks at a death or a finish, so bursts age by frames. */
const Bursts = service('Bursts', (): Burst[] => []);

/** Sparks, splashes, and the pieces of whatever breaks. */
export const modelBursts = system('modelBursts', {
  stage: 'background',
  run({ world, events, columns, dt }) {
    const bursts = world.service(Bursts);
    const add = (spray: Spray, x: number, y: number, z: number): void =>
      void bursts.push({ spray, x, y, z, seed: world.tick + bursts.length, age: 0 });
    for (const { kind, x, y, z } of events(Effect)) {
      const spray = SPRAYS[kind];
      if (spray && !world.service(Taste).preferences.reducedMotion) add(spray, x, y, z);
    }
    for (const { subject } of events(Perished)) {
      const id = world.idOf(subject);
      if (!id) continue;
      const { x, y, z } = columns(Position);
      const chosen = id === playerOf(world) ? chosenColor(world, 0) : undefined;
      add({ ...shards, color: chosen ?? columns(Paint).primary[id] }, x[id], y[id], z[id]);
    }
    while (bursts.length > MOST_BURSTS || (bursts[0] && bursts[0].age > bursts[0].spray.seconds))
      bursts.shift();

    const { model } = world.service(Stage);
    for (const burst of bursts) {
      const { spray, x, y, z, seed, age } = burst;
      const left = 1 - age / spray.seconds;
      burst.age += dt;
      if (left <= 0 || !model.sees(x, y, z, spray.speed)) continue;
      model.paint(spray.color, materials.glowing, 0.95);
      for (let piece = 0; piece < spray.count; piece++) {
        const flown = spray.speed * age * (0.4 + 0.6 * chance(piece, seed));
        model.at(x, y, z - (spray.gravity * age * age) / 2);
        model
          .turn(2.4 * piece + seed)
          .tip(1.4 * chance(piece, seed + 1))
          .move(0, 0, flown);
        model.tip(9 * age).put(shapes.shard, spray.size * Math.sqrt(left));
      }
    }
  },
});
