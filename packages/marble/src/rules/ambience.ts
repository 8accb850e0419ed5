import { math, system } from 'tickwork';
import { Attitude, Ball } from '../state/balls.ts';
import { Focus, Outlook, Sky } from '../state/game.ts';
import { Sign } from '../state/objects.ts';
import { Position, Power } from '../state/things.ts';
import { playerOf, retire } from './fate.ts';

const FULL_TURN = 4;

function approach(value: number, wanted: number, step: number): number {
  return math.clamp(wanted, value - step, value + step);
}

/** Swings the camera to the angles that the level wants, the short way round, and follows the player. */
export const moveCamera = system('moveCamera', {
  stage: 'end',
  writes: [Outlook, Focus],
  tunables: {
    turnRate: { value: 0.4, min: 0, max: 10, unit: 'quarter turns a second' },
    followRate: { value: 5, min: 0, max: 100, doc: 'How quickly the focus closes on the player.' },
  },
  run({ world, columns, resource, tunables, dt }) {
    const outlook = resource(Outlook);
    const step = tunables.turnRate * dt;
    outlook.turn += FULL_TURN * Math.round((outlook.wantedTurn - outlook.turn) / FULL_TURN - 1e-9);
    outlook.turn = approach(outlook.turn, outlook.wantedTurn, step);
    outlook.tilt = approach(outlook.tilt, outlook.wantedTilt, step);

    const focus = resource(Focus);
    const { x, y, z } = columns(Position);
    const player = playerOf(world);
    focus.x = math.lerp(focus.x, x[player], tunables.followRate * dt);
    focus.y = math.lerp(focus.y, y[player], tunables.followRate * dt);
    focus.z = math.lerp(focus.z, z[player], tunables.followRate * dt);
  },
});

/** Thickens or thins the fog towards what the level wants. */
export const driftFog = system('driftFog', {
  stage: 'end',
  writes: [Sky],
  tunables: { rate: { value: 0.3, min: 0, max: 10, doc: 'Thickness a second.' } },
  run({ resource, tunables, dt }) {
    const sky = resource(Sky);
    sky.fog = approach(sky.fog, sky.wantedFog, tunables.rate * dt);
  },
});

/** Turns each ball by its spin. */
export const turnBalls = system('turnBalls', {
  stage: 'end',
  query: [Ball],
  writes: [Attitude],
  run({ entities, columns, dt }) {
    const { spinX, spinY, radius } = columns(Ball);
    const { x, y, z, w } = columns(Attitude);
    for (const id of entities) {
      const aboutX = (-spinY[id] * dt) / (2 * radius[id]);
      const aboutY = (spinX[id] * dt) / (2 * radius[id]);
      const i = x[id] + aboutX * w[id] + aboutY * z[id];
      const j = y[id] + aboutY * w[id] - aboutX * z[id];
      const k = z[id] + aboutX * y[id] - aboutY * x[id];
      const real = w[id] - aboutX * x[id] - aboutY * y[id];
      const scale = 1 / Math.sqrt(i * i + j * j + k * k + real * real);
      x[id] = i * scale;
      y[id] = j * scale;
      z[id] = k * scale;
      w[id] = real * scale;
    }
  },
});

/** Takes signs down when their time is up. */
export const ageSigns = system('ageSigns', {
  stage: 'update',
  query: [Sign],
  writes: [Sign, Power],
  run({ world, entities, columns, dt }) {
    const { age, duration } = columns(Sign);
    for (const id of entities) {
      age[id] += dt;
      if (duration[id] > 0 && age[id] >= duration[id]) retire(world, id);
    }
  },
});
