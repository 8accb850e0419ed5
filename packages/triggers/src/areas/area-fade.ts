import { math } from 'tickwork';
import { actionKind } from '../engine/action.ts';
import { trigger } from '../engine/trigger.ts';
import { areaFields } from './falloff.ts';
import { paintAreas } from './painting.ts';
import { startArea } from './start-area.ts';

const opacity = { type: 'f64', min: 0, max: 1 } as const;

const fields = {
  ...areaFields,
  fromOpacity: { ...opacity, default: 1, doc: 'Where the effect is whole.' },
  toOpacity: { ...opacity, doc: 'At the edge, and beyond it.' },
} as const;

export const FadingArea = actionKind('FadingArea', {
  doc: 'An area that fades objects.',
  fields,
}).state;

const fadeAreas = paintAreas('fadeAreas', FadingArea, (washes, id, _part, paint) => {
  let nearest = Infinity;
  let share = 1;
  for (const wash of washes) {
    const out = wash.measure(id);
    if (out >= nearest) continue;
    nearest = out;
    share = math.lerp(wash.area.fromOpacity, wash.area.toOpacity, out);
  }
  paint.opacity *= share;
});

/** Fades objects by how near they are to a centre. */
export const areaFade = trigger('areaFade', {
  doc: "Fades each of a group's objects by how near it is to a centre, until it is stopped. Of several, only the one that an object is deepest in counts.",
  fields,
  unmapped: ['effectId'],
  systems: [fadeAreas],
  fire: (values, firing) => startArea(FadingArea, values, firing),
});
