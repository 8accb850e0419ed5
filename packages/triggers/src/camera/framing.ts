import { anchorGroup, Camera } from 'tickwork/scene';
import { trigger } from '../engine/trigger.ts';
import { distance } from '../transforms/fields.ts';
import { CameraChange, startChange, timingFields } from './change.ts';
import { CameraFollowing, CameraModeSet } from './goal.ts';
import { placeCamera } from './place.ts';
import { axesOf, axisField, leadField, takeRail } from './rails.ts';

/** Shifts the camera. */
export const cameraOffset = trigger('cameraOffset', {
  doc: 'Shifts the camera from where it would be, static or not. It replaces the last offset.',
  fields: { x: distance, y: distance, axis: axisField, ...timingFields },
  systems: [CameraChange.system, placeCamera],
  fire(values, firing) {
    for (const axis of axesOf(values.axis)) {
      const { offset } = takeRail(firing.world, axis);
      startChange(firing, `${axis}Offset`, [offset, values[axis]], values);
    }
  },
});

/** Sets how far the camera looks ahead. */
export const gameplayOffset = trigger('gameplayOffset', {
  doc: 'Sets how far the camera looks ahead while the game runs along an axis. With 0 the player is in the middle.',
  fields: {
    x: leadField,
    y: leadField,
    axis: axisField,
    xIgnoresZoom: { type: 'bool', doc: 'It is a distance in the level, not on the screen.' },
    yIgnoresZoom: 'bool',
  },
  systems: [placeCamera],
  fire(values, { world }) {
    for (const axis of axesOf(values.axis)) {
      const rail = takeRail(world, axis);
      rail.lead = values[axis];
      rail.leadIgnoresZoom = values[`${axis}IgnoresZoom`];
    }
  },
});

/** Keeps the camera to one side of an object. */
export const cameraEdge = trigger('cameraEdge', {
  doc: 'Makes an object a limit of what the camera shows, wherever it moves.',
  fields: {
    target: { ...anchorGroup, doc: 'With 0, the edge is unlocked.' },
    edge: { type: 'enum', options: ['left', 'right', 'top', 'bottom'] },
  },
  systems: [placeCamera],
  fire({ target, edge }, { world }) {
    const axis = edge === 'left' || edge === 'right' ? 'x' : 'y';
    const rail = takeRail(world, axis);
    const side = edge === 'left' || edge === 'bottom' ? 'lowEdge' : 'highEdge';
    const push = rail.placed ? world.resource(Camera)[axis] - rail.unbounded : 0;
    const wasPushing = side === 'lowEdge' ? push > 0 : push < 0;
    if (wasPushing && !rail.held) {
      rail.drift += push;
      rail.unbounded += push;
    }
    rail[side] = target;
  },
});

/** Switches free mode on or off. */
export const cameraMode = trigger('cameraMode', {
  doc: "Takes the game's borders away or brings them back, and sets how the camera follows without them.",
  fields: {
    ...CameraModeSet.fields,
    edit: { type: 'bool', doc: 'Applies `easing` and `padding`.' },
    ...CameraFollowing.fields,
  },
  fire({ free, offGrid, edit, easing, padding }, { world }) {
    if (edit) Object.assign(world.resource(CameraFollowing), { easing, padding });
    world.emit(CameraModeSet, { free, offGrid });
  },
});
