import { math } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Groups, Pose, Poses, Transform } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { avatarOf } from './host.ts';

/** A field for how long something takes. */
export const seconds = { type: 'f64', unit: 'seconds' } as const;

/** A field that aims a trigger at a player instead of a group. */
export const playerChoice = {
  type: 'u8',
  max: 2,
  doc: 'Aims at player 1 or 2 instead of a group. Player 1 stands in while there is no other.',
} as const;

function placed(world: World, id: EntityId): EntityId {
  return id !== 0 && world.rowOf(id, Transform) >= 0 ? id : 0;
}

/** The entity of a player, as `playerChoice` means it. 0 if there is none. */
export function playerTarget(world: World, player: number): EntityId {
  return avatarOf(world, player) || avatarOf(world, 1);
}

/** A group's parent or only member. 0 if it has neither. */
export function uniqueTarget(world: World, group: number): EntityId {
  return placed(world, world.service(Groups).anchorOf(group));
}

/** A group's parent, or else one of its members at random. 0 if it is empty. */
export function anyTarget(world: World, group: number): EntityId {
  const groups = world.service(Groups);
  const anchor = groups.anchorOf(group);
  if (anchor !== 0) return placed(world, anchor);
  const members = groups.membersOf(group);
  return members.length > 0 ? placed(world, world.random.pick(members)) : 0;
}

const pose = new Pose();

/** Where an entity is now, or undefined for 0 and for one that is gone. */
export function positionOf(world: World, id: EntityId): Point | undefined {
  if (placed(world, id) === 0) return undefined;
  const { x, y } = world.service(Poses).read(id, pose);
  return { x, y };
}

/** Fills a pose with where an entity is now. Returns false for 0 and for one that is gone. */
export function readPose(world: World, id: EntityId, into: Pose): boolean {
  if (placed(world, id) === 0) return false;
  world.service(Poses).read(id, into);
  return true;
}

const pivot = new Pose();

/** Where a group's parent or only member is, areas aside. The next call reuses the result. */
export function pivotOf(world: World, group: number): Readonly<Pose> | undefined {
  const id = group === 0 ? 0 : uniqueTarget(world, group);
  return id === 0 ? undefined : world.service(Poses).readSettled(id, pivot);
}

const UNGROWN: Point = { x: 1, y: 1 };

/** How much triggers have scaled an entity along each of its own axes. */
export function growthOf(world: World, id: EntityId): Point {
  if (placed(world, id) === 0) return UNGROWN;
  const { a, b, c, d } = world.service(Poses).readSettled(id, pose);
  const { scaleX, scaleY } = world.columns(Transform);
  if (scaleX[id] === 0 || scaleY[id] === 0) return UNGROWN;
  return { x: math.hypot(a, b) / Math.abs(scaleX[id]), y: math.hypot(c, d) / Math.abs(scaleY[id]) };
}
