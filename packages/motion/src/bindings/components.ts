import { component } from 'tickwork';
import type { AnyComponent, Columns, Component, Entity, World } from 'tickwork';

const linkFields = {
  source: { type: 'entity', doc: 'The slider or animator.' },
  scale: { type: 'f64', default: 1, doc: "Multiplies the source's value." },
  offset: { type: 'f64', doc: 'Added after scaling.' },
  applied: { type: 'f64', doc: 'How much it has added so far.' },
} as const;

/** Writes a slider's value to a numeric field of an entity's component. Make it with `bind`. */
export const FieldBinding = component(
  'FieldBinding',
  {
    ...linkFields,
    target: 'entity',
    route: {
      type: 'record',
      fields: { from: 'text', to: 'text', field: 'text', adds: 'bool' },
      doc: "The source's component, the target's, its field, and whether it adds to that.",
    },
  },
  { sparse: true, doc: "Writes a slider's value to a numeric field of an entity's component." },
);

/** Hands a slider's value to a resource, a tunable or a function. Make it with `bind`. */
export const CallBinding = component(
  'CallBinding',
  {
    ...linkFields,
    from: { type: 'text', doc: "The source's component." },
    to: { type: 'text', doc: 'What it drives, in words.' },
  },
  { sparse: true, doc: "Hands a slider's value to a resource, a tunable or a function." },
);

/** Takes a value and how much was applied before, and returns how much is applied now. */
export type Sink = (value: number, applied: number) => number;

/** Bindings name components, since a column cannot hold one. `bind` sees that the world has it. */
export function componentNamed(world: World, name: string): Component {
  return world.components.find((each) => each.name === name) as Component;
}

export function valuesOf(world: World, source: AnyComponent): Float64Array {
  return (world.columns(source as Component) as Columns<{ value: 'f64' }>).value;
}

/** -1 if the entity is gone or lacks the component. */
export function liveRow(world: World, entity: Entity, held: AnyComponent): number {
  return world.isAlive(entity) ? world.rowOf(world.idOf(entity), held) : -1;
}
