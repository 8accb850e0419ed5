import { math } from 'tickwork';
import type { Values, World } from 'tickwork';
import { easingFields } from 'tickwork/motion';
import { anchorGroup, GroupSet, scaleGroup, targetGroup } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import { growthOf, pivotOf, seconds, uniqueTarget } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { factor } from './fields.ts';

const fields = {
  group: targetGroup,
  center: {
    ...anchorGroup,
    doc: 'The object to scale about. Without one, each scales on the spot.',
  },
  x: { ...factor, doc: 'Multiplies the width. 0 counts as 1.' },
  y: { ...factor, doc: 'Multiplies the height. 0 counts as 1.' },
  divideX: { type: 'bool', doc: 'Divides by x instead, to undo a scaling exactly.' },
  divideY: 'bool',
  duration: seconds,
  ...easingFields,
  positionOnly: { type: 'bool', doc: 'Objects move to or from the centre but keep their sizes.' },
  relativeRotation: { type: 'bool', doc: "Scales along the centre's own axes." },
  relativeScale: {
    type: 'bool',
    doc: "Growth is measured against the centre's first size, so that it adds up.",
  },
} as const;

const state = {
  ...fields,
  doneX: { type: 'f64', default: 1, doc: 'The factor applied so far.' },
  doneY: { type: 'f64', default: 1 },
} as const;

const SMALLEST = 0.01;

/** A group that was scaled to nothing could never be scaled back. */
export function awayFromZero(scale: number): number {
  if (Math.abs(scale) >= SMALLEST) return scale;
  return scale < 0 ? -SMALLEST : SMALLEST;
}

const Scaling = action('Scaling', {
  doc: 'A scaling under way.',
  stage: 'motion',
  fields: state,
  writes: [GroupSet],
  movesGroup: true,
  step(scaling, running) {
    const { world } = running;
    const eased = running.eased(scaling);
    const x = awayFromZero(math.lerp(1, scaling.x, eased));
    const y = awayFromZero(math.lerp(1, scaling.y, eased));
    const center = pivotOf(world, scaling.center);
    scaleGroup(world, scaling.group, x / scaling.doneX, y / scaling.doneY, {
      center,
      axes: scaling.relativeRotation ? center?.rotation : 0,
      positionOnly: scaling.positionOnly,
    });
    scaling.doneX = x;
    scaling.doneY = y;
    if (running.progress(scaling.duration) === 1) running.finish();
  },
});

function finalFactor(given: number, divide: boolean, grown: number): number {
  const plain = divide ? 1 / (given || 1) : given || 1;
  const relative = grown === 1 || grown === 0 ? plain : 1 + (plain - 1) / grown;
  return math.clamp(relative, factor.min, factor.max);
}

function plan(world: World, values: Values<typeof fields>): Values<typeof fields> {
  const grown = growthOf(world, values.relativeScale ? uniqueTarget(world, values.center) : 0);
  return {
    ...values,
    x: finalFactor(values.x, values.divideX, grown.x),
    y: finalFactor(values.y, values.divideY, grown.y),
  };
}

/** Scales a group. */
export const scale = trigger('scale', {
  doc: 'Scales a group by a factor on each axis. Scalings multiply.',
  fields,
  systems: [Scaling.system],
  fire: (values, firing) => void Scaling.start(firing, plan(firing.world, values)),
});
