import { component } from 'tickwork';
import type { Component, Fields, PartialValues, System, Values } from 'tickwork';
import type { Firing } from './firing.ts';

/** When a trigger fires, as a level or `placeTrigger` gives it. */
export const activationFields = {
  by: {
    type: 'enum',
    options: ['position', 'touch', 'spawn'],
    doc: 'When the playhead passes it, a player touches it, or its group is spawned.',
  },
  multi: { type: 'bool', doc: 'Can be touched or spawned more than once.' },
  shared: { type: 'bool', doc: "One player's touch uses it up for both." },
  order: { type: 'i32', doc: 'It waits for all triggers of its lane with a lower order.' },
  lane: { type: 'u16', max: 9999, doc: 'It only fires by position while the playhead is here.' },
  controlId: {
    type: 'i32',
    refers: 'control',
    doc: 'Another way for Stop to find what it started.',
  },
} as const;

/** What every trigger has, whatever its type. */
export const Trigger = component(
  'Trigger',
  { type: 'text', ...activationFields },
  { sparse: true, freezes: true, doc: 'What every trigger has, whatever its type.' },
);

/** Apart from `Trigger`, which is frozen with the level. */
export const TriggerState = component(
  'TriggerState',
  { spent: { type: 'u8', doc: 'A bit for each player that has used it up.' } },
  { sparse: true, doc: 'Whether a trigger has been used up.' },
);

export interface TriggerOptions<F extends Fields> {
  /** One or two sentences, for the editor and the reference. */
  readonly doc: string;
  readonly fields: F;
  /** Fields that refer to an id, but that a spawn's remaps must leave alone. At any depth. */
  readonly unmapped?: readonly string[];
  /** The systems that carry on what it starts. The world needs them in one of its plugins. */
  readonly systems?: readonly System[];
  /** The side of the square in which a touch fires it, before scaling. The default is 30. */
  readonly size?: number;
  /** Overrides what a level says of when it fires, for a trigger that only works one way. */
  readonly activation?: PartialValues<typeof activationFields>;
  /** `values` are the trigger's own, with the firing's remaps applied. */
  fire(values: Values<F>, firing: Firing): void;
}

/** A kind of trigger, which is also the component that holds each one's values. */
export interface TriggerType<F extends Fields = Fields> extends Component<F> {
  readonly doc: string;
  readonly unmapped: readonly string[];
  readonly systems: readonly System[];
  readonly size: number;
  readonly activation: PartialValues<typeof activationFields>;
  fire(values: Values<F>, firing: Firing): void;
}

/** Any trigger type, whatever its fields. */
export type AnyTrigger = Pick<TriggerType, keyof TriggerType>;

/** Describes a kind of trigger. The built-in ones are made with this too. */
export function trigger<const F extends Fields>(
  name: string,
  options: TriggerOptions<F>,
): TriggerType<F> {
  const { doc, fields, unmapped = [], systems = [], size = 30, activation = {}, fire } = options;
  const values = component(name, fields, { sparse: true, freezes: true, doc });
  return Object.assign(values, { doc, unmapped, systems, size, activation, fire });
}
