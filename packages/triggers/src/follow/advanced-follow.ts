import { math } from 'tickwork';
import type { EntityId, Values, World } from 'tickwork';
import { Displacement, Groups, GroupSet, Pose, Poses } from 'tickwork/scene';
import { action, Action, TIME_SLACK } from '../engine/action.ts';
import type { Running } from '../engine/action.ts';
import { pivotOf } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { bearing, shortestTurn } from '../transforms/angles.ts';
import { Formations } from '../transforms/formation.ts';
import type { Cluster } from '../transforms/formation.ts';
import { ObjectShares } from '../transforms/spread.ts';
import { carry } from './carry.ts';
import { chaseFields, settings } from './chase-fields.ts';
import type { Chase } from './chase-fields.ts';
import { chaseModes, closing, limitSpeed } from './chase-modes.ts';
import type { Pursuit } from './chase-modes.ts';
import {
  addVelocity,
  BEATS,
  kickDirection,
  Momentum,
  momentumOf,
  setVelocity,
  startAtRest,
  withExtra,
} from './momentum.ts';
import type { Mover } from './momentum.ts';
import { delayField, Quarry } from './trail.ts';

const state = {
  ...chaseFields,
  started: { type: 'bool', doc: 'The first push has been given.' },
  varies: { type: 'bool', doc: 'Some setting has a spread.' },
} as const;

/** An object turns by one part in this many of the way to its heading, each beat. */
const FACING_LAG = 4;

const quarry = new Quarry();
const pose = new Pose();
const own = Object.fromEntries(settings.map(({ name }) => [name, 0])) as Pursuit['own'];
const pursuit: Pursuit = { dx: 0, dy: 0, distance: 0, beats: 0, own };

function tuneFor(world: World, chase: Chase, id: EntityId): void {
  const shares = world.service(ObjectShares);
  for (let slot = 0; slot < settings.length; slot++) {
    const { name, spread } = settings[slot];
    own[name] = chase[name] + chase[spread] * shares.of(id, slot);
  }
}

/** Fills in `pose` and `pursuit`. Returns false if the object is out of range or must wait. */
function sight({ world, elapsed }: Running, chase: Chase, id: EntityId): boolean {
  if (elapsed + TIME_SLACK < own.delay) return false;
  const { x, y } = world.service(Poses).read(id, pose);
  quarry.rewind(Math.min(own.delay, delayField.max));
  pursuit.dx = chase.axis === 'y' ? 0 : quarry.x - x;
  pursuit.dy = chase.axis === 'x' ? 0 : quarry.y - y;
  pursuit.distance = math.hypot(quarry.x - x, quarry.y - y);
  const from = pivotOf(world, chase.rangeFrom) ?? quarry;
  return own.maxRange === 0 || math.hypot(from.x - x, from.y - y) <= own.maxRange;
}

function push(world: World, chase: Chase, id: EntityId, mover: Mover): void {
  const speed = withExtra(world, chase.speed, chase.speedExtra);
  if (speed === 0) return;
  if (chase.kick !== 'add') setVelocity(mover, chase.axis, 0, 0);
  addVelocity(mover, chase.axis, speed, kickDirection(world, chase, id));
  mover.heading = mover.aim = bearing(mover.x, mover.y);
}

function setOff(world: World, chase: Chase, id: EntityId): Mover {
  const mover = startAtRest(world, id);
  const facing = pose.rotation - chase.faceOffset;
  mover.heading = mover.aim = chase.mode === 'steer' ? bearing(pursuit.dx, pursuit.dy) : facing;
  return mover;
}

/** Returns whether the object took part. */
function advance(
  running: Running,
  chase: Values<typeof state>,
  id: EntityId,
  cluster?: Cluster,
): boolean {
  const { world } = running;
  const moving = momentumOf(world, id);
  if (moving?.claimedAt === world.tick) return false;
  if (chase.ignoreDisabled && !world.service(Groups).isActive(id)) return false;
  if (!sight(running, chase, id)) return false;

  const mover = moving ?? setOff(world, chase, id);
  if (!chase.started && (!moving || chase.kick !== 'init')) push(world, chase, id, mover);
  mover.movedAt = world.tick;
  if (chase.exclusive) mover.claimedAt = world.tick;
  chaseModes[chase.mode](mover, chase, pursuit);
  limitSpeed(mover, chase, own.maxSpeed);

  const { beats } = pursuit;
  const dx = chase.axis === 'y' ? 0 : mover.x * beats;
  const dy = chase.axis === 'x' ? 0 : mover.y * beats;
  const turn = chase.face ? shortestTurn(mover.heading + chase.faceOffset - pose.rotation) : 0;
  carry(world, cluster ?? id, dx, dy, turn * closing(FACING_LAG, beats));
  return true;
}

export const Chasing = action('Chasing', {
  doc: 'An Advanced Follow at work.',
  stage: 'motion',
  fields: state,
  writes: [GroupSet, Displacement, Momentum],
  step(chase, running) {
    const { world, dt } = running;
    const longestDelay = chase.delay + Math.abs(chase.delaySpread);
    if (dt === 0 || !quarry.track(running, chase.anchor, chase.target, longestDelay)) return;
    pursuit.beats = dt * BEATS;
    const { leaders, clusters } = world.service(Formations).of(chase);
    let started = chase.started;
    for (const id of leaders) {
      if (id === leaders[0] || chase.varies) tuneFor(world, chase, id);
      if (advance(running, chase, id, clusters.get(id))) started = true;
    }
    chase.started = started;
  },
});

/** Makes objects chase a target. */
export const advancedFollow = trigger('advancedFollow', {
  doc: "Makes each of a group's objects chase a target until it is stopped. Firing it again only resumes it.",
  fields: chaseFields,
  systems: [Chasing.system],
  fire(values, firing) {
    const { world } = firing;
    let known = false;
    Chasing.each(world, ({ group, target }, id) => {
      if (group !== values.group || target !== values.target) return;
      const { source, controlId } = world.get(id, Action);
      if (source !== firing.source || controlId !== firing.controlId) return;
      known = true;
      world.set(id, Action, { paused: false });
    });
    if (known) return;
    const varies = settings.some(({ spread }) => values[spread] !== 0);
    Chasing.start({ ...firing, priority: values.priority }, { ...values, varies });
  },
});
