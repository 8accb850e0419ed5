import { UsageError } from 'tickwork';
import type { Component, Entity, EntityId, Values, World } from 'tickwork';
import type { BindingTarget } from 'tickwork/motion';
import {
  Channel,
  channelEntity,
  Displacement,
  Group,
  Groups,
  moveGroup,
  Pose,
  Poses,
  rotateGroup,
  Transform,
} from 'tickwork/scene';
import type { bindingFields } from './fields.ts';

type LevelBinding = Values<typeof bindingFields>;

/** The entity that was spawned for an index in the level's objects, if there is one. */
export type EntityOfObject = (index: number) => Entity | EntityId | undefined;

/** A level as it was spawned. */
export interface Stage {
  readonly world: World;
  readonly objectCount: number;
  readonly entityOfObject: EntityOfObject;
}

export interface Reach {
  readonly targets: readonly BindingTarget[];
  readonly mode: LevelBinding['mode'];
}

const PLACEMENT = ['x', 'y', 'rotation'];

function requireField(owner: string, field: string, options: readonly string[]): void {
  if (options.includes(field)) return;
  throw new UsageError(`The field of ${owner} is one of ${options.join(', ')}, not "${field}".`);
}

function turning(world: World, group: number, centerGroup: number): BindingTarget {
  const pose = new Pose();
  return (_, degrees) => {
    const anchor = centerGroup === 0 ? 0 : world.service(Groups).anchorOf(centerGroup);
    const center = anchor === 0 ? undefined : world.service(Poses).read(anchor, pose);
    rotateGroup(world, group, degrees, { center });
  };
}

function wholeGroup(world: World, { group, field, center }: LevelBinding): BindingTarget {
  requireField('a group', field, ['opacity', ...PLACEMENT]);
  if (field === 'x') return (_, change) => moveGroup(world, group, change, 0);
  if (field === 'y') return (_, change) => moveGroup(world, group, 0, change);
  if (field === 'rotation') return turning(world, group, center);
  return { entity: world.service(Groups).entityOf(group), component: Group, field };
}

function componentFields(world: World, ids: readonly EntityId[], binding: LevelBinding): Reach {
  const { component: name, field, mode } = binding;
  const reach = (component: Component, holders: readonly EntityId[]): BindingTarget[] =>
    holders.map((id) => ({ entity: world.entityOf(id), component, field }));
  if (name === '') requireField('an object', field, PLACEMENT);
  if ((name === '' || name === Transform.name) && PLACEMENT.includes(field)) {
    return { targets: reach(Displacement as Component, ids), mode: 'add' };
  }
  if (name === Displacement.name) return { targets: reach(Displacement as Component, ids), mode };
  if (ids.length === 0) return { targets: [], mode };

  const component = world.components.find((each) => each.name === name);
  const holders = component ? ids.filter((id) => world.has(id, component)) : [];
  if (!component || holders.length === 0) {
    throw new UsageError(`Nothing that it names has a component "${name}".`);
  }
  const notFrozenYet = world.firstLooseId === 1;
  if (component.freezes && (notFrozenYet || holders[0] < world.firstLooseId)) {
    throw new UsageError(
      `The ${name} of a level's objects never changes. Bind x, y, rotation, a channel or a group.`,
    );
  }
  return { targets: reach(component as Component, holders), mode };
}

function objectIds({ world, objectCount, entityOfObject }: Stage, index: number): EntityId[] {
  if (index >= objectCount) {
    throw new UsageError(`There is no object ${index}: the level has ${objectCount}, from 0.`);
  }
  const entity = entityOfObject(index);
  return entity !== undefined && world.isAlive(entity) ? [world.idOf(entity)] : [];
}

/** What a binding in a level document stands for in a world. */
export function reachOf(stage: Stage, binding: LevelBinding): Reach {
  const { world } = stage;
  const { channel, tunable, object, group, component, field, mode } = binding;
  if ([channel > 0, tunable !== '', object >= 0, group > 0].filter(Boolean).length !== 1) {
    throw new UsageError('A binding names exactly one of channel, tunable, object and group.');
  }
  if (tunable !== '') return { targets: [{ tunable }], mode };
  if (channel > 0) {
    requireField('a channel', field, ['red', 'green', 'blue', 'opacity']);
    const entity = channelEntity(world, channel);
    return { targets: [{ entity, component: Channel, field }], mode };
  }
  if (object >= 0) return componentFields(world, objectIds(stage, object), binding);
  if (component === '') return { targets: [wholeGroup(world, binding)], mode };
  return componentFields(world, world.service(Groups).membersOf(group), binding);
}
