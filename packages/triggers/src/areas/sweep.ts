import { withDefaults } from 'tickwork';
import type { EntityId, Values, World } from 'tickwork';
import { ease, easingFields } from 'tickwork/motion';
import { Box, Displacement, Pose, Poses } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import type { ActionType } from '../engine/action.ts';
import { Formations } from '../transforms/formation.ts';
import { areaFields, Falloff } from './falloff.ts';
import { Change, Changers, InArea } from './passing.ts';
import { Patches } from './patches.ts';
import { findStage } from './stage.ts';

/** The fields of the areas that move, turn or scale. */
export const sweepFields = {
  ...areaFields,
  easing: { ...easingFields.easing, doc: 'How the effect fades with distance.' },
  easingRate: easingFields.easingRate,
  easeOut: {
    type: 'bool',
    doc: 'Objects left of the centre, or below a vertical one, use outEasing.',
  },
  outEasing: easingFields.easing,
  outEasingRate: easingFields.easingRate,
} as const;

type Sweep = Readonly<Values<typeof sweepFields>>;

/** An object that is in an area. */
export interface Caught {
  readonly id: EntityId;
  /** 1 for the whole effect. An easing may take it below 0 or above 1. */
  readonly strength: number;
  readonly falloff: Falloff;
}

interface SweepOptions<F> {
  readonly doc: string;
  readonly fields: F;
  /** Fills in the parts of a change that its kind of area is about. */
  effect(area: Values<F>, caught: Caught, change: Change): void;
  /** The furthest that it moves an object along either axis. */
  travel?(area: Values<F>): number;
}

const falloff = new Falloff();
const caught = { id: 0, strength: 0, falloff };
const pose = new Pose();
const [stage, spot] = [new Box(), new Box()];

function strengthAt(out: number, area: Sweep): number {
  const leaving = falloff.passed && area.easeOut;
  const easing = leaving ? area.outEasing : area.easing;
  if (easing === 'linear') return 1 - out;
  return 1 - ease(easing, out, leaving ? area.outEasingRate : area.easingRate);
}

function sweep<F>(world: World, values: Values<F>, kind: SweepOptions<F>, change: Change): void {
  const area = values as Sweep;
  const poses = world.service(Poses);
  const patches = world.service(Patches);
  const changer = world.service(Changers);
  const formation = world.service(Formations).of(area);
  const { bounds } = falloff.aim(world, area);
  findStage(world, kind.travel?.(values) ?? 0, stage);
  for (const patch of patches.patchesOf(formation)) {
    if (patch.scenery && !patches.mayReach(patch, stage)) continue;
    if (!patches.mayReach(patch, bounds)) continue;
    for (const id of patch.leaders) {
      const { x, y } = poses.read(id, pose);
      if (patch.scenery && !spot.around(x, y, 0, 0).overlaps(stage)) continue;
      const out = falloff.measure(id, pose);
      if (out === 1) continue;
      caught.id = id;
      caught.strength = strengthAt(out, area);
      kind.effect(values, caught, change);
      const cluster = formation.clusters.get(id);
      if (cluster) changer.changeCluster(cluster, change, area.spareLeaders ? id : 0);
      else changer.changeOne(id, change);
    }
  }
}

/** Describes the action of an area that moves, turns or scales. */
export function sweepingArea<const F extends typeof sweepFields>(
  name: string,
  options: SweepOptions<F>,
): ActionType<F> {
  const { doc, fields } = options;
  const names = Object.keys(fields) as (keyof F)[];
  const change = new Change();
  // Live state is slow to read for every object, so each step works from a copy.
  const copy = { ...withDefaults(fields, {}) };
  return action(name, {
    doc,
    fields,
    stage: 'motion',
    writes: [Displacement, InArea],
    step(area, { world }) {
      for (const field of names) copy[field] = area[field];
      sweep(world, copy, options, change);
    },
  });
}
