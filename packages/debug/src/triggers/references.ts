import { describeField } from 'tickwork';
import type { Component, EntityId, FieldSpec, World } from 'tickwork';
import { Groups, Sprite } from 'tickwork/scene';
import { Triggers } from 'tickwork/triggers';
import type { Cause } from 'tickwork/triggers';
import { numberingOf } from '../inspect/numbered.ts';

/** A number or a text that stands for something: `group 4`, `name gate`. */
export interface Reference {
  readonly kind: string;
  readonly id: number | string;
}

function referencesIn(spec: FieldSpec, value: unknown): Reference[] {
  const field = describeField(spec);
  if (field.type === 'list') {
    return (value as unknown[]).flatMap((item) => referencesIn(field.of, item));
  }
  if (field.type === 'record') {
    const values = value as Record<string, unknown>;
    return Object.entries(field.fields).flatMap(([name, each]) => referencesIn(each, values[name]));
  }
  const kind = 'refers' in field && field.refers;
  return kind && value ? [{ kind, id: value as number | string }] : [];
}

/** The groups, channels, items and so on that a trigger names. */
export function targetsOf(
  world: World,
  trigger: EntityId,
  remap: Cause['remap'] = [],
): Reference[] {
  const type = world.isAlive(trigger) && world.service(Triggers).typeOf(trigger);
  if (!type) return [];
  const values = world.service(Triggers).valuesOf(trigger, type, remap);
  return referencesIn({ type: 'record', fields: type.fields }, values);
}

/** The groups and channels through which a trigger can reach an entity, and what it stands for. */
export function handlesOf(world: World, id: EntityId): Reference[] {
  const groups = world.service(Groups);
  const found: Reference[] = groups
    .groupsIn(groups.setOf(id))
    .map((group) => ({ kind: 'group', id: group }));
  for (const component of world.components) {
    if (!world.has(id, component)) continue;
    const names =
      component === Sprite
        ? ['channel', 'detailChannel']
        : [numberingOf(component)?.field ?? []].flat();
    const values = world.get(id, component as Component);
    for (const name of names) {
      found.push(...referencesIn(component.fields[name], values[name]));
    }
  }
  return found;
}

export function describeReferences(references: readonly Reference[]): string {
  return [...new Set(references.map(({ kind, id }) => `${kind} ${id}`))].join(', ');
}

export function overlap(some: readonly Reference[], others: readonly Reference[]): boolean {
  return some.some(({ kind, id }) => others.some((each) => each.kind === kind && each.id === id));
}
