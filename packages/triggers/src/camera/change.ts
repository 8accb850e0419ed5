import { math } from 'tickwork';
import type { Values, World } from 'tickwork';
import { easingFields } from 'tickwork/motion';
import { Camera } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import type { Cause } from '../engine/firing.ts';
import { seconds } from '../engine/targets.ts';
import { rails } from './rails.ts';

export const timingFields = { duration: seconds, ...easingFields } as const;

export type Timing = Readonly<Values<typeof timingFields>>;

const SETTERS = {
  zoom: (world, value) => (world.resource(Camera).zoom = value),
  rotation: (world, value) => (world.resource(Camera).rotation = value),
  xOffset: (world, value) => (world.resource(rails.x).offset = value),
  yOffset: (world, value) => (world.resource(rails.y).offset = value),
  xProgress: (world, value) => (world.resource(rails.x).progress = value),
  yProgress: (world, value) => (world.resource(rails.y).progress = value),
} satisfies Record<string, (world: World, value: number) => void>;

type Property = keyof typeof SETTERS;

export const CameraChange = action('CameraChange', {
  doc: 'Something about the camera, on its way to a new value.',
  stage: 'end',
  fields: {
    property: { type: 'enum', options: Object.keys(SETTERS) as Property[] },
    from: 'f64',
    to: 'f64',
    ...timingFields,
  },
  writes: [Camera, rails.x, rails.y],
  step(change, running) {
    const done = running.progress(change.duration) === 1;
    const value = done ? change.to : math.lerp(change.from, change.to, running.eased(change));
    SETTERS[change.property](running.world, value);
    if (done) running.finish();
  },
});

/** Ends the change of a property that is under way, and returns where it was going. */
export function stopChange(world: World, property: Property): number | undefined {
  let to: number | undefined;
  CameraChange.each(world, (change, id) => {
    if (change.property !== property) return;
    to = change.to;
    world.destroy(id);
  });
  return to;
}

/** Takes a property from one value to another, in place of any change that it was in. */
export function startChange(
  cause: Cause,
  property: Property,
  [from, to]: readonly [number, number],
  { duration, easing, easingRate }: Timing,
): void {
  stopChange(cause.world, property);
  SETTERS[property](cause.world, duration > 0 ? from : to);
  if (duration > 0) CameraChange.start(cause, { property, from, to, duration, easing, easingRate });
}
