import { UsageError } from 'tickwork';
import type { Attachment, Entity, EntityId, PartialValues, World } from 'tickwork';
import { inGroups, Transform } from 'tickwork/scene';
import { Triggers } from './dispatcher.ts';
import { TouchZone } from './touch.ts';
import { Trigger, TriggerState } from './trigger.ts';
import type { activationFields, AnyTrigger } from './trigger.ts';

/** When a trigger fires. */
export type Activation = PartialValues<typeof activationFields>;

/** Where a trigger stands, and when it fires. */
export interface Placement extends Activation {
  readonly x?: number;
  readonly y?: number;
  readonly groups?: readonly number[];
}

/** Makes a trigger of an entity that already has its `Transform` and groups. */
export function attachTrigger(
  world: World,
  entity: Entity | EntityId,
  values: Attachment,
  activation: Activation = {},
): void {
  if (!('fire' in values.component)) {
    throw new UsageError(`${values.component.name} is not a trigger. Describe one with trigger().`);
  }
  const type = values.component as AnyTrigger;
  world.service(Triggers).register(type);
  const own = { ...activation, ...type.activation, type: type.name };
  world.add(entity, values, Trigger(own), TriggerState);
  if (own.by === 'touch') world.add(entity, TouchZone({ width: type.size, height: type.size }));
}

/** Spawns a trigger: `placeTrigger(world, move({ group: 3, x: 90 }), { x: 300 })`. */
export function placeTrigger(world: World, values: Attachment, placement: Placement = {}): Entity {
  const { x, y, groups = [], ...activation } = placement;
  const entity = world.spawn(Transform({ x, y }), inGroups(world, ...groups));
  attachTrigger(world, entity, values, activation);
  return entity;
}
