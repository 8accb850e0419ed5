import { component, math, service } from 'tickwork';
import type { EntityId, Values, World } from 'tickwork';
import { groupId, Pose, Poses } from 'tickwork/scene';
import { anyTarget, readPose } from '../engine/targets.ts';
import { bearing } from '../transforms/angles.ts';
import { amount, angle } from '../transforms/fields.ts';

/** Advanced Follow counts time in beats of this many to the second, whatever the tick rate. */
export const BEATS = 240;

export const speedField = { ...amount, unit: 'units per 240th of a second' } as const;

export const axisField = {
  type: 'enum',
  options: ['both', 'x', 'y'],
  doc: 'Leaves the other axis alone.',
} as const;

export type Axis = (typeof axisField.options)[number];

export const Momentum = component(
  'Momentum',
  {
    x: speedField,
    y: speedField,
    heading: { type: 'f64', unit: 'degrees', doc: 'Clockwise from straight up.' },
    aim: { type: 'f64', unit: 'degrees', doc: 'What the heading is turning to.' },
    steering: { type: 'f64', doc: 'How fast it can turn at present.' },
    movedAt: { type: 'f64', default: -2, doc: 'After a tick without moving, the rest is void.' },
    claimedAt: {
      type: 'f64',
      default: -2,
      doc: 'The last tick in which an exclusive follow had it.',
    },
  },
  { sparse: true, doc: 'The velocity that Advanced Follow has given an object.' },
);

export type Mover = Values<typeof Momentum.fields>;

const Movers = service('Movers', (world) => world.cursor(Momentum));

/** An object's live momentum, if a follow has moved it in this tick or the last. */
export function momentumOf(world: World, id: EntityId): Mover | undefined {
  if (world.rowOf(id, Momentum) < 0) return undefined;
  const mover = world.service(Movers).at(id);
  return mover.movedAt >= world.tick - 1 ? mover : undefined;
}

export function startAtRest(world: World, id: EntityId): Mover {
  world.addNow(id, Momentum({ x: 0, y: 0, steering: 0 }));
  return world.service(Movers).at(id);
}

export function setVelocity(mover: Mover, axis: Axis, x: number, y: number): void {
  if (axis !== 'y') mover.x = math.clamp(x, speedField.min, speedField.max);
  if (axis !== 'x') mover.y = math.clamp(y, speedField.min, speedField.max);
}

export function addVelocity(mover: Mover, axis: Axis, speed: number, degrees: number): void {
  const radians = degrees * math.DEGREE;
  setVelocity(
    mover,
    axis,
    mover.x + speed * math.sin(radians),
    mover.y + speed * math.cos(radians),
  );
}

/** A field that is added to another in a random share from 0 to 1, drawn anew each time. */
export const extraField = { ...amount, doc: 'Up to this much more, at random.' } as const;

/** The fields that describe a sudden push. */
export const kickFields = {
  speed: { ...speedField, doc: 'Of a push that is given once.' },
  speedExtra: extraField,
  direction: {
    ...angle,
    doc: 'Of the push: clockwise from straight up, or from one of the next two.',
  },
  directionExtra: extraField,
  along: { ...groupId, doc: 'The direction counts from the way this object is moving.' },
  towards: { ...groupId, doc: 'The direction counts from the way to this object.' },
} as const;

type Kick = Readonly<Values<typeof kickFields>>;

export function withExtra(world: World, value: number, extra: number): number {
  return extra === 0 ? value : value + extra * world.random.next();
}

const [from, to] = [new Pose(), new Pose()];

function bearingBetween(): number | undefined {
  return from.x === to.x && from.y === to.y ? undefined : bearing(to.x - from.x, to.y - from.y);
}

function courseOf(world: World, id: EntityId): number | undefined {
  if (!readPose(world, id, to)) return undefined;
  const poses = world.service(Poses);
  poses.readUnmoved(id, from);
  if (bearingBetween() === undefined) poses.readUnmoved(id, from, world.tick - 1);
  return bearingBetween();
}

function wayTo(world: World, id: EntityId, goal: EntityId): number | undefined {
  return readPose(world, id, from) && readPose(world, goal, to) ? bearingBetween() : undefined;
}

/** Which way a push sends an object, clockwise from straight up. */
export function kickDirection(world: World, kick: Kick, id: EntityId): number {
  const zero =
    courseOf(world, anyTarget(world, kick.along)) ??
    wayTo(world, id, anyTarget(world, kick.towards));
  return (zero ?? 0) + withExtra(world, kick.direction, kick.directionExtra);
}
