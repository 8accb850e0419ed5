import { Frozen } from 'tickwork';
import type { AnyComponent, Component, Entity, EntityId, System, World } from 'tickwork';
import { Label, Sprite } from 'tickwork/scene';
import { Triggers } from 'tickwork/triggers';
import { numberingOf } from './numbered.ts';

/** Rarest first, since that says most about what the entity is. */
export function componentsOf(world: World, entity: Entity | EntityId): AnyComponent[] {
  const rank = (component: AnyComponent): number =>
    component.cosmetic ? Number.MAX_SAFE_INTEGER : world.countOf(component);
  return world.components
    .filter((component) => component !== Frozen && world.has(entity, component))
    .toSorted((a, b) => rank(a) - rank(b));
}

/** A few words that say what an entity is. */
export function nameOf(world: World, id: EntityId): string {
  const trigger = world.service(Triggers).typeOf(id);
  if (trigger) return `${trigger.name} trigger`;
  const label = world.has(id, Label) && world.get(id, Label).text;
  if (label) return `“${label}”`;
  const image = world.has(id, Sprite) && world.get(id, Sprite).image;
  if (image) return image;
  const components = componentsOf(world, id);
  for (const component of components) {
    const field = numberingOf(component)?.field;
    if (field) return `${component.name} ${world.get(id, component as Component)[field]}`;
  }
  return components.at(0)?.name ?? 'empty';
}

/** The systems whose queries find an entity. */
export function systemsOf(world: World, id: EntityId): System[] {
  const has = (component: AnyComponent): boolean =>
    world.has(id, component) && world.isEnabled(id, component);
  if (!world.isEnabled(id)) return [];
  return world.systems.filter(({ query }) =>
    query?.every((term) => (term.kind === 'exclusion' ? !has(term.component) : has(term))),
  );
}
