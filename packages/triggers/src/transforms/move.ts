import { math } from 'tickwork';
import type { Values, World } from 'tickwork';
import { easingFields } from 'tickwork/motion';
import { Camera, groupId, GroupSet, moveGroup, targetGroup } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import { anyTarget, playerChoice, playerTarget, positionOf, seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { distance, factor, FOR_EVER } from './fields.ts';

const lock = { type: 'enum', options: ['none', 'player', 'camera'] } as const;

const fields = {
  group: targetGroup,
  x: distance,
  y: distance,
  duration: {
    ...seconds,
    doc: 'With -1, a lock or a dynamic move to a target goes on until it is stopped.',
  },
  ...easingFields,
  lockX: { ...lock, doc: 'Moves sideways as much as the player or camera does, instead of by x.' },
  lockY: lock,
  lockFactorX: { ...factor, doc: 'Multiplies the locked movement. 0 counts as 1.' },
  lockFactorY: factor,
  mode: {
    type: 'enum',
    options: ['offset', 'target', 'direction'],
    doc: 'By x and y, all the way to the target, or a distance towards it.',
  },
  target: { ...groupId, doc: 'The object to move to or towards.' },
  targetPlayer: playerChoice,
  center: {
    ...groupId,
    doc: 'The object from which the way is measured. The default is the moved group.',
  },
  axis: { type: 'enum', options: ['both', 'x', 'y'], doc: 'Keeps a move to a target to one axis.' },
  distance: { ...distance, doc: 'How far to go in direction mode.' },
  dynamic: { type: 'bool', doc: 'Keeps aiming at the target as it moves.' },
  silent: { type: 'bool', doc: 'Jumps at once, without carrying along what stands on it.' },
} as const;

const state = {
  ...fields,
  from: 'u32',
  to: 'u32',
  done: { type: 'f64', doc: 'The eased fraction applied so far.' },
  lastX: { type: 'f64', doc: 'Where the thing it is locked to was.' },
  lastY: 'f64',
} as const;

type Move = Values<typeof state>;

const STILL: Point = { x: 0, y: 0 };

/** The whole of an aimed move, as things stand now. */
function aim(world: World, { from, to, mode, axis, distance }: Move): Point {
  const [start, end] = [positionOf(world, from), positionOf(world, to)];
  if (!start || !end) return STILL;
  const [x, y] = [end.x - start.x, end.y - start.y];
  if (mode === 'target') return { x: axis === 'y' ? 0 : x, y: axis === 'x' ? 0 : y };
  const length = math.hypot(x, y);
  return length === 0 ? STILL : { x: (x / length) * distance, y: (y / length) * distance };
}

function lockedTo(world: World, what: Move['lockX']): Point {
  if (what === 'camera') return world.resource(Camera);
  return positionOf(world, playerTarget(world, 1)) ?? STILL;
}

/** The share of `aim` to move now. A dynamic move to a target aims along what is left of the way. */
function shareOf(move: Move, eased: number, last: boolean): number {
  if (!move.dynamic || move.mode !== 'target') return eased - move.done;
  if (last) return 1;
  return Math.abs(1 - move.done) < 1e-6 ? 0 : (eased - move.done) / (1 - move.done);
}

const Moving = action('Moving', {
  doc: 'A move under way.',
  stage: 'motion',
  fields: state,
  writes: [GroupSet],
  movesGroup: true,
  step(move, running) {
    const { world } = running;
    const progress = running.progress(move.duration);
    const eased = running.eased(move);
    const whole = move.dynamic && move.mode !== 'offset' ? aim(world, move) : move;
    const share = shareOf(move, eased, progress === 1);
    let dx = whole.x * share;
    let dy = whole.y * share;
    move.done = eased;
    if (move.lockX !== 'none') {
      const { x } = lockedTo(world, move.lockX);
      dx = (x - move.lastX) * (move.lockFactorX || 1);
      move.lastX = x;
    }
    if (move.lockY !== 'none') {
      const { y } = lockedTo(world, move.lockY);
      dy = (y - move.lastY) * (move.lockFactorY || 1);
      move.lastY = y;
    }
    moveGroup(world, move.group, dx, dy);
    const locked = move.lockX !== 'none' || move.lockY !== 'none';
    const endless =
      move.duration === FOR_EVER && (locked || (move.dynamic && move.mode === 'target'));
    if (progress === 1 && !endless) running.finish();
  },
});

/** Moves a group. */
export const move = trigger('move', {
  doc: 'Moves a group by an offset, to or towards a target, or along with the player or camera. Moves add up.',
  fields,
  systems: [Moving.system],
  fire(values, firing) {
    const { world } = firing;
    const lastX = lockedTo(world, values.lockX).x;
    const lastY = lockedTo(world, values.lockY).y;
    const planned: Move = { ...values, from: 0, to: 0, done: 0, lastX, lastY };
    if (values.mode !== 'offset') {
      const { center, group, target, targetPlayer } = values;
      planned.from = anyTarget(world, center || group);
      planned.to = targetPlayer ? playerTarget(world, targetPlayer) : anyTarget(world, target);
      const { x, y } = aim(world, planned);
      planned.x = math.clamp(x, distance.min, distance.max);
      planned.y = math.clamp(y, distance.min, distance.max);
      planned.lockX = planned.lockY = 'none';
    }
    if (values.silent) moveGroup(world, values.group, planned.x, planned.y, { jump: true });
    else Moving.start(firing, planned);
  },
});
