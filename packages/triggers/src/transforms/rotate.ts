import { math, service, system } from 'tickwork';
import type { Values, World } from 'tickwork';
import { easingFields } from 'tickwork/motion';
import { anchorGroup, groupId, GroupSet, Pose, rotateGroup, targetGroup } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { action, Action } from '../engine/action.ts';
import { TriggerRules } from '../engine/limits.ts';
import {
  anyTarget,
  pivotOf,
  playerChoice,
  playerTarget,
  readPose,
  seconds,
} from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { bearing, shortestTurn } from './angles.ts';
import { angle, FOR_EVER } from './fields.ts';

const fields = {
  group: targetGroup,
  center: {
    ...anchorGroup,
    doc: 'The object to turn around. Without one, each turns on the spot.',
  },
  degrees: { ...angle, doc: 'Clockwise.' },
  turns: { type: 'i32', doc: 'Whole turns on top of the degrees.' },
  duration: { ...seconds, doc: 'With -1, a dynamic rotation goes on until it is stopped.' },
  ...easingFields,
  positionOnly: { type: 'bool', doc: 'Objects circle the centre but keep their own angles.' },
  mode: {
    type: 'enum',
    options: ['angle', 'aim', 'follow'],
    doc:
      "By degrees and turns, to face the target, or to match the target's angle. A group faces " +
      'from the centre to its parent; one that is its own centre faces with its underside.',
  },
  target: { ...groupId, doc: 'The object to aim at or follow.' },
  targetPlayer: playerChoice,
  offset: { ...angle, doc: 'Added to the angle that is aimed at or followed.' },
  dynamic: { type: 'bool', doc: 'Keeps aiming or following for the whole duration.' },
  lag: {
    type: 'i32',
    doc: 'A dynamic rotation makes one part in this many of its turn each tick.',
  },
  minX: { ...anchorGroup, doc: 'It aims no further left than this object.' },
  minY: { ...anchorGroup, doc: 'It aims no lower than this object.' },
  maxX: { ...anchorGroup, doc: 'It aims no further right than this object.' },
  maxY: { ...anchorGroup, doc: 'It aims no higher than this object.' },
} as const;

const state = {
  ...fields,
  total: { type: 'f64', unit: 'degrees' },
  done: { type: 'f64', doc: 'The eased fraction applied so far.' },
  hub: { type: 'u32', doc: 'The entity from which it aims.' },
  pointer: { type: 'u32', doc: 'The member that shows which way the group faces.' },
  goal: 'u32',
} as const;

type Rotation = Values<typeof state>;

/** Points closer together than this have no direction between them. */
const NEAREST = 0.01;

const [hub, pointer, goal] = [new Pose(), new Pose(), new Pose()];

function bearingToHub({ x, y }: Point): number | undefined {
  const apart = math.hypot(hub.x - x, hub.y - y) >= NEAREST;
  return apart ? bearing(hub.x - x, hub.y - y) : undefined;
}

function keepWithinLimits(world: World, { minX, minY, maxX, maxY }: Rotation): Point {
  goal.x = Math.max(goal.x, pivotOf(world, minX)?.x ?? -Infinity);
  goal.y = Math.max(goal.y, pivotOf(world, minY)?.y ?? -Infinity);
  goal.x = Math.min(goal.x, pivotOf(world, maxX)?.x ?? Infinity);
  goal.y = Math.min(goal.y, pivotOf(world, maxY)?.y ?? Infinity);
  return goal;
}

/** The whole of an aimed or following turn, as things stand now. */
function turnToGoal(world: World, rotation: Rotation): number {
  const allThere =
    readPose(world, rotation.hub, hub) &&
    readPose(world, rotation.pointer, pointer) &&
    readPose(world, rotation.goal, goal);
  if (!allThere) return 0;
  const facing = bearingToHub(pointer) ?? pointer.rotation;
  const wanted =
    rotation.mode === 'aim' ? bearingToHub(keepWithinLimits(world, rotation)) : goal.rotation;
  return wanted === undefined ? 0 : shortestTurn(wanted + rotation.offset - facing);
}

/** For each group that is being turned, the only action that may do it. Worked out every tick. */
const SoleTurners = service('SoleTurners', () => new Uint32Array(groupId.max + 1));

const Rotating = action('Rotating', {
  doc: 'A rotation under way.',
  stage: 'motion',
  fields: state,
  writes: [GroupSet],
  movesGroup: true,
  step(rotation, running) {
    const { world } = running;
    const { group, duration, dynamic } = rotation;
    const eased = running.eased(rotation);
    const degrees = dynamic
      ? turnToGoal(world, rotation) / Math.max(1, rotation.lag)
      : rotation.total * (eased - rotation.done);
    rotation.done = eased;
    const yields = !dynamic && world.resource(TriggerRules).oneRotation;
    if (!yields || world.service(SoleTurners)[group] === running.id) {
      const center = pivotOf(world, rotation.center);
      rotateGroup(world, group, degrees, { center, positionOnly: rotation.positionOnly });
    }
    if (running.progress(duration) === 1 && !(dynamic && duration === FOR_EVER)) running.finish();
  },
});

const chooseRotations = system('chooseRotations', {
  stage: 'motion',
  query: [Rotating],
  run({ world, columns, resource }) {
    if (!resource(TriggerRules).oneRotation) return;
    const turners = world.service(SoleTurners);
    const { group, dynamic } = columns(Rotating);
    const { paused } = columns(Action);
    for (const id of Rotating.oldestFirst(world)) {
      const row = world.rowOf(id, Rotating);
      if (!dynamic[row] && !paused[world.rowOf(id, Action)]) turners[group[row]] = id;
    }
  },
});

/** Turns a group. */
export const rotate = trigger('rotate', {
  doc: "Turns a group by an angle, to face a target, or to match a target's angle. Rotations add up, unless the rules allow only one.",
  fields,
  systems: [chooseRotations, Rotating.system],
  fire(values, firing) {
    const { world } = firing;
    const { group, center, target, targetPlayer } = values;
    const total = values.degrees + 360 * values.turns;
    const planned: Rotation = { ...values, total, done: 0, hub: 0, pointer: 0, goal: 0 };
    if (values.mode === 'angle') planned.dynamic = false;
    else {
      planned.pointer = anyTarget(world, group);
      planned.hub =
        center === group ? planned.pointer : anyTarget(world, center) || planned.pointer;
      planned.goal = targetPlayer ? playerTarget(world, targetPlayer) : anyTarget(world, target);
      planned.total = turnToGoal(world, planned);
    }
    if (planned.total !== 0 || planned.dynamic) Rotating.start(firing, planned);
  },
});
