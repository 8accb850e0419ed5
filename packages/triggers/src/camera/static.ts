import { withDefaults } from 'tickwork';
import type { PartialValues, World } from 'tickwork';
import { anchorGroup, Camera } from 'tickwork/scene';
import { gameCause } from '../engine/firing.ts';
import type { Cause } from '../engine/firing.ts';
import { trigger } from '../engine/trigger.ts';
import { amount } from '../transforms/fields.ts';
import { CameraChange, startChange, timingFields } from './change.ts';
import type { Timing } from './change.ts';
import { CameraGoal } from './goal.ts';
import type { Axis } from './goal.ts';
import { placeCamera, placeOf } from './place.ts';
import { axesOf, axisField, rails, takeRail } from './rails.ts';

const journeyFields = {
  ...timingFields,
  smoothVelocity: { type: 'bool', doc: 'It sets out at the speed that it had, along a curve.' },
  bend: { ...amount, doc: 'With `smoothVelocity`: 0 arrives gently, and more arrives faster.' },
} as const;

type Journey = Timing & { readonly smoothVelocity: boolean; readonly bend: number };

/** Starts from where the camera is, be it to a target or back to the goal. */
function setOut(cause: Cause, axis: Axis, held: boolean, journey: Journey): void {
  const { world } = cause;
  const rail = takeRail(world, axis);
  const goal = rail.placed ? rail.goal : world.resource(CameraGoal)[axis];
  rail.from = world.resource(Camera)[axis] - rail.offset - (held ? 0 : goal + rail.ahead);
  rail.handle = ((rail.velocity - (held ? 0 : rail.goalVelocity)) * journey.duration) / 3;
  Object.assign(rail, { held, curved: journey.smoothVelocity, bend: journey.bend, drift: 0 });
  startChange(cause, `${axis}Progress`, [0, 1], journey);
}

/** Gives the camera back to the game along an axis, if a Static trigger holds it. */
export function releaseCamera(
  world: World,
  axis: Axis,
  timing: PartialValues<typeof timingFields> = {},
): void {
  if (!world.resource(rails[axis]).held) return;
  setOut(gameCause(world), axis, false, withDefaults<typeof journeyFields>(journeyFields, timing));
}

/** Holds the camera on an object. */
export const cameraStatic = trigger('cameraStatic', {
  doc: 'Takes the camera from the game and centres it on an object, or gives it back.',
  fields: {
    target: { ...anchorGroup, doc: 'Its parent or only member.' },
    axis: axisField,
    follow: { type: 'bool', doc: 'It goes with the object when that moves.' },
    followEasing: { ...amount, min: 0, doc: 'Above 1, it lags behind the object.' },
    exit: { type: 'bool', doc: 'Gives the camera back.' },
    instant: { type: 'bool', doc: 'An exit takes no time, whatever the duration.' },
    ...journeyFields,
  },
  systems: [CameraChange.system, placeCamera],
  fire(values, firing) {
    const { world } = firing;
    for (const axis of axesOf(values.axis)) {
      const rail = world.resource(rails[axis]);
      if (values.exit) {
        if (values.instant) setOut(firing, axis, false, { ...values, duration: 0 });
        else if (rail.held) setOut(firing, axis, false, values);
        continue;
      }
      const target = placeOf(world, values.target, axis, Number.NaN);
      if (Number.isNaN(target)) return;
      const follows = values.follow ? values.target : 0;
      Object.assign(rail, { target, follows, followEasing: values.followEasing });
      setOut(firing, axis, true, values);
    }
  },
});
