import { math } from 'tickwork';
import { trigger } from '../engine/trigger.ts';
import { factor } from '../transforms/fields.ts';
import { varied } from '../transforms/spread.ts';
import { slots } from './falloff.ts';
import { undoAreas } from './passing.ts';
import { startArea } from './start-area.ts';
import { sweepFields, sweepingArea } from './sweep.ts';

const fields = {
  ...sweepFields,
  ...varied('scaleX', { ...factor, doc: 'Multiplies the width. If both are 0, nothing changes.' }),
  ...varied('scaleY', factor),
} as const;

export const ScalingArea = sweepingArea('ScalingArea', {
  doc: 'An area that scales objects.',
  fields,
  effect(area, { id, strength, falloff }, change) {
    const x = area.scaleX + area.scaleXSpread * falloff.shares.of(id, slots.own + 5);
    const y = area.scaleY + area.scaleYSpread * falloff.shares.of(id, slots.own + 6);
    const share = x === 0 && y === 0 ? 0 : strength;
    change.scaleX = math.lerp(1, x, share);
    change.scaleY = math.lerp(1, y, share);
  },
});

/** Scales objects by how near they are to a centre. */
export const areaScale = trigger('areaScale', {
  doc: "Scales each of a group's objects by how near it is to a centre, until it is stopped.",
  fields,
  unmapped: ['effectId'],
  systems: [undoAreas, ScalingArea.system],
  fire: (values, firing) => startArea(ScalingArea, values, firing),
});
