import { math, system } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { playerOf, show } from '../rules/fate.ts';
import { Ball, Mods, Underfoot } from '../state/balls.ts';
import { Position, Power } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';

const factor = { min: 0, max: 100 } as const;
const share = { min: 0, max: 1 } as const;

/** Steering and dizziness speed up a ball's spin. Its grip then turns that into movement. */
export const spinBalls = system('spinBalls', {
  stage: 'physics',
  query: [Ball],
  writes: [Ball],
  tunables: {
    speedMod: { value: 1.5, ...factor },
    nitroMod: { value: 3, ...factor },
    dizzyMod: { value: 0.5, ...factor },
    stagger: { value: 7, ...factor, doc: 'The hardest push that dizziness gives.' },
  },
  run({ world, entities, columns, tunables, dt }) {
    const { spinX, spinY, driveX, driveY, staggerX, staggerY, acceleration } = columns(Ball);
    const { speed, nitro, dizzy, frozen } = columns(Mods);
    const { on } = columns(Power);
    const newSecond = world.tick % world.tickRate === 0;
    for (const id of entities) {
      if (!on[id]) continue;
      let gain = frozen[id] ? 0 : acceleration[id] * dt;
      let x = driveX[id];
      let y = driveY[id];
      const unstaggered = staggerX[id] === 0 && staggerY[id] === 0;
      if ((dizzy[id] || nitro[id]) && (newSecond || unstaggered)) {
        const [push, angle] = [Math.sqrt(world.random.next()), world.random.range(0, 2 * Math.PI)];
        staggerX[id] = push * math.cos(angle);
        staggerY[id] = push * math.sin(angle);
      }
      if (speed[id]) gain *= tunables.speedMod;
      if (dizzy[id]) {
        gain *= tunables.dizzyMod;
        spinX[id] += staggerX[id] * tunables.stagger * dt;
        spinY[id] += staggerY[id] * tunables.stagger * dt;
      }
      if (nitro[id]) {
        // The throttle is stuck: unsteered it keeps its course, and at rest it picks one.
        if (x === 0 && y === 0) {
          const resting = spinX[id] === 0 && spinY[id] === 0;
          x = resting ? staggerX[id] : spinX[id];
          y = resting ? staggerY[id] : spinY[id];
        }
        gain *= tunables.nitroMod / Math.max(math.hypot(x, y), 1e-12);
      }
      spinX[id] += x * gain;
      spinY[id] += y * gain;
    }
  },
});

/** Pulls balls down, and along the slope that they are on. */
export const gravity = system('gravity', {
  stage: 'physics',
  query: [Ball],
  writes: [Ball],
  tunables: { strength: { value: 8, ...factor } },
  run({ entities, columns, tunables, dt }) {
    const { vx, vy, vz } = columns(Ball);
    const { slopeX, slopeY } = columns(Underfoot);
    const { on } = columns(Power);
    const pull = tunables.strength * dt;
    for (const id of entities) {
      if (!on[id]) continue;
      vx[id] -= slopeX[id] * pull;
      vy[id] -= slopeY[id] * pull;
      vz[id] -= pull;
    }
  },
});

/** A ball can jump only from the ground, and the less the more it stands in acid. */
export const jumpBalls = system('jumpBalls', {
  stage: 'physics',
  query: [Ball],
  writes: [Ball],
  run({ world, entities, columns }) {
    const { vz, leap, grounded } = columns(Ball);
    const { acid } = columns(Underfoot);
    for (const id of entities) {
      if (leap[id] > 0 && grounded[id] && acid[id] < 0.99) {
        vz[id] += leap[id] * (1 - acid[id]);
        grounded[id] = 0;
        show(world, 'jump', id, leap[id]);
      }
      leap[id] = 0;
    }
  },
});

/** Brings a ball's velocity and its spin towards each other, as far as the ground allows. */
export const grip = system('grip', {
  stage: 'physics',
  query: [Ball],
  writes: [Ball],
  tunables: {
    ground: { value: 0.08, ...share, doc: 'How far velocity moves towards spin in a step.' },
    acid: { value: 0.008, ...share, doc: 'Also on ice, with spikes.' },
    ice: { value: 0.0008, ...share },
    water: { value: 0.0005, ...share },
    spinFollows: {
      value: 1.25,
      min: 0,
      max: 2,
      doc: 'How much further spin moves, on the ground.',
    },
    spinKept: { value: 0.9995, ...share, doc: 'After a step.' },
  },
  run({ world, entities, columns, tunables }) {
    const { vx, vy, spinX, spinY, grounded, piped, radius } = columns(Ball);
    const { ice, acid, trackX, trackY } = columns(Underfoot);
    const { x, y, z } = columns(Position);
    const { spike } = columns(Mods);
    const { on } = columns(Power);
    const terrain = world.service(Terrain);
    for (const id of entities) {
      if (!on[id]) continue;
      let hold = 0;
      let follow = 0;
      if (grounded[id] || piped[id]) {
        const plain = math.lerp(tunables.ground, tunables.acid, acid[id]);
        hold = math.lerp(plain, spike[id] ? tunables.acid : tunables.ice, ice[id]);
        follow = hold * tunables.spinFollows;
      } else if (terrain.waterAt(x[id], y[id]) > z[id] - radius[id]) hold = follow = tunables.water;
      vx[id] += (spinX[id] + trackX[id] - vx[id]) * hold;
      vy[id] += (spinY[id] + trackY[id] - vy[id]) * hold;
      spinX[id] = math.lerp(spinX[id], vx[id] - trackX[id], follow) * tunables.spinKept;
      spinY[id] = math.lerp(spinY[id], vy[id] - trackY[id], follow) * tunables.spinKept;
    }
  },
});

/** A ball that rises faster than this is braked, which keeps trampolines in bounds. */
const FASTEST_RISE = 5;
const RISE_KEPT = 0.995;

/** Pulls a ball's velocity towards that of the cells under it. */
export const drag = system('drag', {
  stage: 'physics',
  query: [Ball],
  writes: [Ball],
  tunables: {
    base: { value: 0.001, min: 0, max: 0.01, doc: 'In a step. The others multiply it.' },
    air: { value: 0.1, ...factor },
    ice: { value: 0.1, ...factor },
    acid: { value: 2, ...factor },
    track: { value: 4, ...factor },
    sand: { value: 10, ...factor },
    sandyTrack: { value: 20, ...factor },
    finished: { value: 10, ...factor },
    spikeMod: { value: 1.5, ...factor },
    speedMod: { value: 0.5, ...factor },
  },
  run({ world, entities, columns, resource, tunables }) {
    const { vx, vy, vz, grounded, radius } = columns(Ball);
    const { ice, acid, sand, track, flowX, flowY } = columns(Underfoot);
    const { x, y, z } = columns(Position);
    const { spike, speed } = columns(Mods);
    const { on } = columns(Power);
    const terrain = world.service(Terrain);
    const winner = resource(Attempt).outcome === 'finished' ? playerOf(world) : 0;
    for (const id of entities) {
      if (!on[id]) continue;
      let loss = id === winner ? tunables.base * tunables.finished : tunables.base;
      if (grounded[id]) {
        const bare = math.lerp(1, tunables.track, track[id]);
        loss *= math.lerp(bare, math.lerp(tunables.sand, tunables.sandyTrack, track[id]), sand[id]);
        loss *= math.lerp(1, tunables.ice, ice[id]) * math.lerp(1, tunables.acid, acid[id]);
        if (spike[id]) loss *= tunables.spikeMod;
        if (speed[id]) loss *= tunables.speedMod;
      } else {
        if (terrain.waterAt(x[id], y[id]) <= z[id] - radius[id]) loss *= tunables.air;
        if (vz[id] > FASTEST_RISE) vz[id] *= RISE_KEPT;
      }
      loss = Math.min(loss, 1);
      vx[id] += (flowX[id] - vx[id]) * loss;
      vy[id] += (flowY[id] - vy[id]) * loss;
      vz[id] -= vz[id] * loss;
    }
  },
});
