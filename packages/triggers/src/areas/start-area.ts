import type { PartialValues, Values } from 'tickwork';
import { Action } from '../engine/action.ts';
import type { ActionKind } from '../engine/action.ts';
import type { Firing } from '../engine/firing.ts';
import type { Area, areaFields } from './falloff.ts';

/** The actions of any one kind of area. */
export type AreaKind = ActionKind<typeof areaFields>;

/** Replaces the area of the same kind and effect id, and the one that this firing repeats. */
export function startArea<F extends typeof areaFields>(
  kind: ActionKind<F>,
  values: Values<F>,
  firing: Firing,
): void {
  const { world } = firing;
  const { group, center, effectId, priority } = values as Area;
  kind.each(world, (state, id) => {
    const other = state as Area;
    const { source, controlId } = world.get(id, Action);
    const sameTrigger = source === firing.source && controlId === firing.controlId;
    const repeated = sameTrigger && other.group === group && other.center === center;
    if (repeated || (effectId !== 0 && other.effectId === effectId)) world.destroy(id);
  });
  kind.start({ ...firing, priority }, values as PartialValues<F>);
}
