import { resource } from 'tickwork';
import type { Values, World } from 'tickwork';
import { Camera, groupId } from 'tickwork/scene';
import { distance } from '../transforms/fields.ts';
import { CameraGoal } from './goal.ts';
import type { Axis } from './goal.ts';

export const leadField = { ...distance, default: 75 } as const;

const railFields = {
  offset: 'f64',
  lead: { ...leadField, doc: 'The gameplay offset.' },
  leadIgnoresZoom: 'bool',
  ahead: { type: 'f64', doc: 'How far the camera is from the goal, on its way to the lead.' },
  lowEdge: groupId,
  highEdge: groupId,

  held: { type: 'bool', doc: 'A Static trigger has taken it from the game.' },
  target: 'f64',
  follows: { ...groupId, doc: 'The object that moves the target.' },
  followEasing: 'f64',
  progress: { type: 'f64', default: 1, doc: 'Of the way to the target, or back to the goal.' },
  from: { type: 'f64', doc: 'Where that began. On the way back, relative to the goal.' },
  curved: { type: 'bool', doc: 'The way sets out at the speed that the camera had.' },
  handle: { type: 'f64', doc: 'How far the first control point of the curve is from its start.' },
  bend: 'f64',
  drift: { type: 'f64', doc: 'What is left of the push of an edge that has gone.' },

  placed: { type: 'bool', doc: 'What follows is of the last tick.' },
  goal: 'f64',
  unbounded: { type: 'f64', doc: 'Where the camera would have been without edges.' },
  velocity: 'f64',
  goalVelocity: 'f64',
} as const;

/** All that triggers have asked of the camera along one axis. */
export type Rail = Values<typeof railFields>;

export const rails = {
  x: resource('CameraRailX', railFields, { doc: "The camera's rig, from left to right." }),
  y: resource('CameraRailY', railFields, { doc: "The camera's rig, from bottom to top." }),
} as const;

export const axisField = { type: 'enum', options: ['both', 'x', 'y'] } as const;

export function axesOf(choice: (typeof axisField.options)[number]): Axis[] {
  return choice === 'both' ? ['x', 'y'] : [choice];
}

/** For a trigger to change. In a game that has no goal, where the camera is becomes the goal. */
export function takeRail(world: World, axis: Axis): Rail {
  const goal = world.resource(CameraGoal);
  const { x, y } = world.resource(Camera);
  if (!goal.active) Object.assign(goal, { active: true, x, y });
  return world.resource(rails[axis]);
}

/** Whether a Static trigger has taken the camera from the game, along an axis. */
export function isCameraHeld(world: World, axis: Axis): boolean {
  return world.resource(rails[axis]).held;
}
