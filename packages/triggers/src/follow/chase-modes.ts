import { math } from 'tickwork';
import { bearing, shortestTurn } from '../transforms/angles.ts';
import type { Chase, Setting } from './chase-fields.ts';
import { addVelocity, setVelocity } from './momentum.ts';
import type { Mover } from './momentum.ts';

/** One object's situation in one tick. */
export interface Pursuit {
  /** The way to the target, kept to the chase's axis. */
  dx: number;
  dy: number;
  /** On both axes. */
  distance: number;
  /** The length of the tick. */
  beats: number;
  /** The chase's settings, with this object's share of their spreads. */
  readonly own: Record<Setting, number>;
}

type Mode = (mover: Mover, chase: Chase, pursuit: Pursuit) => void;

const PERCENT = 0.01;
/** Steering changes by one part in this many of what is wanted, each beat. */
const STEERING_LAG = 10;

/** The share of a gap to close in a tick, when each beat closes one part in `lag`. */
export function closing(lag: number, beats: number): number {
  return Math.min(1, beats / Math.max(1, lag));
}

function headAlongVelocity(mover: Mover, chase: Chase, { distance, beats }: Pursuit): void {
  if (!chase.face) return;
  const moving = mover.x !== 0 || mover.y !== 0;
  if (moving && distance >= chase.faceDeadzone) mover.aim = bearing(mover.x, mover.y);
  mover.heading += shortestTurn(mover.aim - mover.heading) * closing(chase.faceLag, beats);
}

const ease: Mode = (mover, chase, pursuit) => {
  const { dx, dy, beats, own } = pursuit;
  const share = closing(own.lag, beats) / beats;
  setVelocity(mover, chase.axis, dx * share, dy * share);
  headAlongVelocity(mover, chase, pursuit);
};

const accelerate: Mode = (mover, chase, pursuit) => {
  const { dx, dy, distance, beats, own } = pursuit;
  const nearness = distance < own.nearDistance ? 1 - distance / own.nearDistance : 0;
  const gain = math.lerp(own.acceleration, own.nearAcceleration, nearness) * PERCENT * beats;
  const loss = math.lerp(own.friction, own.nearFriction, nearness) * PERCENT * beats;
  const kept = Math.max(0, 1 - loss);
  const length = math.hypot(dx, dy) || Infinity;
  setVelocity(
    mover,
    chase.axis,
    mover.x * kept + (dx / length) * gain,
    mover.y * kept + (dy / length) * gain,
  );
  headAlongVelocity(mover, chase, pursuit);
};

function wantedSteering(chase: Chase, { own }: Pursuit, speed: number, braking: boolean): number {
  if (braking) return speed <= own.brakeSpeed ? own.brakeSteering : 0;
  if (chase.useSlowSteering && speed < own.slowSpeed) return own.slowSteering;
  return chase.useFastSteering && speed > own.fastSpeed ? own.fastSteering : own.steering;
}

const steer: Mode = (mover, chase, pursuit) => {
  const { dx, dy, beats, own } = pursuit;
  const course = dx === 0 && dy === 0 ? mover.heading : bearing(dx, dy);
  const error = shortestTurn(course - mover.heading);
  const braking = own.braking > 0 && Math.abs(error) > own.brakeAngle;
  const { x, y } = mover;
  const wanted = wantedSteering(chase, pursuit, math.hypot(x, y), braking);
  mover.steering += (wanted - mover.steering) * closing(STEERING_LAG, beats);

  const most = Math.abs(mover.steering) * PERCENT * beats;
  const turn = math.clamp(error * math.DEGREE, -most, most);
  const kept = braking ? Math.max(0, 1 - own.braking * PERCENT * beats) : 1;
  const [cos, sin] = [math.cos(turn) * kept, math.sin(turn) * kept];
  setVelocity(mover, chase.axis, x * cos + y * sin, y * cos - x * sin);
  mover.heading = mover.aim = shortestTurn(mover.heading + turn / math.DEGREE);
  if (braking) return;
  const gain = own.acceleration * PERCENT * beats;
  addVelocity(mover, chase.axis, gain, chase.thrustAtTarget ? course : mover.heading);
};

/** Each changes an object's velocity and heading by one tick's worth. */
export const chaseModes: Readonly<Record<Chase['mode'], Mode>> = { ease, accelerate, steer };

export function limitSpeed(mover: Mover, { axis }: Chase, maxSpeed: number): void {
  const speed = math.hypot(axis === 'y' ? 0 : mover.x, axis === 'x' ? 0 : mover.y);
  if (maxSpeed <= 0 || speed <= maxSpeed) return;
  setVelocity(mover, axis, (mover.x * maxSpeed) / speed, (mover.y * maxSpeed) / speed);
}
