import { math } from 'tickwork';
import type { Values } from 'tickwork';
import { trigger } from '../engine/trigger.ts';
import { angle, distance } from '../transforms/fields.ts';
import { varied } from '../transforms/spread.ts';
import { slots } from './falloff.ts';
import { undoAreas } from './passing.ts';
import type { Change } from './passing.ts';
import { startArea } from './start-area.ts';
import { sweepFields, sweepingArea } from './sweep.ts';
import type { Caught } from './sweep.ts';

const fields = {
  ...sweepFields,
  mode: {
    type: 'enum',
    options: ['angle', 'outwards', 'offset'],
    doc: 'A distance at an angle, a distance away from the centre, or by x and y.',
  },
  ...varied('distance', distance),
  ...varied('angle', { ...angle, doc: '0 is down, and 90 is right.' }),
  softRadius: {
    ...distance,
    doc: 'Nearer the centre than this, a move outwards dwindles to nothing.',
  },
  ...varied('x', distance),
  ...varied('y', distance),
} as const;

function effect(
  area: Values<typeof fields>,
  { id, strength, falloff }: Caught,
  change: Change,
): void {
  const { shares, dx, dy } = falloff;
  const { mode } = area;
  if (mode === 'offset') {
    change.x = (area.x + area.xSpread * shares.of(id, slots.own)) * strength;
    change.y = (area.y + area.ySpread * shares.of(id, slots.own + 1)) * strength;
    return;
  }
  const length = (area.distance + area.distanceSpread * shares.of(id, slots.own + 2)) * strength;
  if (mode === 'outwards') {
    const radius = Math.max(math.hypot(dx, dy), area.softRadius) || Infinity;
    change.x = (dx / radius) * length;
    change.y = (dy / radius) * length;
  } else {
    const radians = (area.angle + area.angleSpread * shares.of(id, slots.own + 3)) * math.DEGREE;
    change.x = math.sin(radians) * length;
    change.y = -math.cos(radians) * length;
  }
}

function travel(area: Values<typeof fields>): number {
  const { abs, max } = Math;
  if (area.mode !== 'offset') return abs(area.distance) + abs(area.distanceSpread);
  return max(abs(area.x) + abs(area.xSpread), abs(area.y) + abs(area.ySpread));
}

export const MovingArea = sweepingArea('MovingArea', {
  doc: 'An area that moves objects.',
  fields,
  effect,
  travel,
});

/** Moves objects by how near they are to a centre. */
export const areaMove = trigger('areaMove', {
  doc: "Moves each of a group's objects by how near it is to a centre, until it is stopped.",
  fields,
  unmapped: ['effectId'],
  systems: [undoAreas, MovingArea.system],
  fire: (values, firing) => startArea(MovingArea, values, firing),
});
