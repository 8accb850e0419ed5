import { trigger } from '../engine/trigger.ts';
import { angle } from '../transforms/fields.ts';
import { varied } from '../transforms/spread.ts';
import { slots } from './falloff.ts';
import { undoAreas } from './passing.ts';
import { startArea } from './start-area.ts';
import { sweepFields, sweepingArea } from './sweep.ts';

const fields = { ...sweepFields, ...varied('degrees', { ...angle, doc: 'Clockwise.' }) } as const;

export const RotatingArea = sweepingArea('RotatingArea', {
  doc: 'An area that turns objects.',
  fields,
  effect({ degrees, degreesSpread }, { id, strength, falloff }, change) {
    change.rotation = (degrees + degreesSpread * falloff.shares.of(id, slots.own + 4)) * strength;
  },
});

/** Turns objects by how near they are to a centre. */
export const areaRotate = trigger('areaRotate', {
  doc: "Turns each of a group's objects by how near it is to a centre, until it is stopped.",
  fields,
  unmapped: ['effectId'],
  systems: [undoAreas, RotatingArea.system],
  fire: (values, firing) => startArea(RotatingArea, values, firing),
});
