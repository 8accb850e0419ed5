import { math } from 'tickwork';
import { channelId, ColorOverlay, hsvShift, Palette } from 'tickwork/scene';
import { actionKind } from '../engine/action.ts';
import { trigger } from '../engine/trigger.ts';
import { amount, angle, factor } from '../transforms/fields.ts';
import { areaFields } from './falloff.ts';
import { paintAreas } from './painting.ts';
import { startArea } from './start-area.ts';

const fields = {
  ...areaFields,
  parts: ColorOverlay.fields.parts,
  channel: { ...channelId, doc: 'The colour to tint with.' },
  tint: { ...amount, default: 1, doc: 'How much of it there is where the effect is whole.' },
  useHsv: {
    type: 'bool',
    doc: "Shifts the object's own colour instead, by the fields that follow.",
  },
  ...hsvShift.fields,
  hue: angle,
  saturation: { ...hsvShift.fields.saturation, ...factor },
  value: { ...hsvShift.fields.value, ...factor },
} as const;

export const TintingArea = actionKind('TintingArea', {
  doc: 'An area that tints objects.',
  fields,
}).state;

const tintAreas = paintAreas('tintAreas', TintingArea, (washes, id, part, paint, world) => {
  for (const wash of washes) {
    const { area } = wash;
    if (area.parts !== 'both' && area.parts !== part) continue;
    const strength = 1 - wash.measure(id);
    if (strength <= 0) continue;
    if (area.useHsv) paint.shift(area, strength);
    else {
      const { red, green, blue } = world.service(Palette).of(area.channel);
      paint.mix(red, green, blue, math.clamp(area.tint * strength, 0, 1));
    }
  }
});

/** Tints objects by how near they are to a centre. */
export const areaTint = trigger('areaTint', {
  doc: "Tints each of a group's objects by how near it is to a centre, until it is stopped.",
  fields,
  unmapped: ['effectId', 'channel'],
  systems: [tintAreas],
  fire: (values, firing) => startArea(TintingArea, values, firing),
});
