import { defineKit } from 'tickwork/level';
import { Camera, Interpolated } from 'tickwork/scene';
import { Avatar, Playhead } from 'tickwork/triggers';
import { rules } from './rules.ts';
import { Ball, Body, Bumper, Settings, Ship, Velocity } from './state.ts';
import { rewindOnRetry } from './systems/retry.ts';
import { Sparks } from './systems/sparks.ts';
import { swarm } from './triggers/swarm.ts';

export const flail = defineKit('flail', {
  rules,
  settings: Settings,
  triggers: [swarm],
  objects: {
    floor: { sprite: { image: 'floor', layer: -2, channel: 1 } },
    gate: { sprite: { image: 'gate', layer: -1, channel: 2 } },
    bumper: { sprite: { image: 'bumper', channel: 1 }, options: Bumper },
    ship: {
      sprite: { image: 'ship', layer: 3 },
      parts: [Ship, Avatar, Body({ radius: 6 }), Velocity({ drag: 5 }), Interpolated],
      loose: true,
    },
    ball: {
      sprite: { image: 'ball', layer: 2 },
      parts: [Ball, Body({ radius: 13 }), Velocity({ drag: 0.6 }), Interpolated],
      loose: true,
    },
  },
  setup(world) {
    Object.assign(world.resource(Camera), { width: 420, height: 420 });
    world.resource(Playhead).followsPlayer = false;
    world.poolOf(Sparks).reserve(400);
    rewindOnRetry(world);
  },
});
