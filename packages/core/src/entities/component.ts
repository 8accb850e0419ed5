import { define } from '../edits.ts';
import { checkFields, checkValues } from '../fields/check.ts';
import type { Fields, PartialValues } from '../fields/field.ts';

export interface ComponentOptions {
  /** One sentence, for the reference pages and the inspector. */
  readonly doc?: string;
  /** Takes space per holder, not per entity. Its columns are indexed by `world.rowOf`. */
  readonly sparse?: boolean;
  /** Rows that exist at `world.freeze()` never change again, so snapshots leave them out. */
  readonly freezes?: boolean;
  /** Only affects what is seen or heard: left out of the hash, and frame systems may write it. */
  readonly cosmetic?: boolean;
}

/** A component together with its first values, as `spawn` and `add` take it. */
export interface Attachment {
  readonly component: AnyComponent;
  readonly values: PartialValues<Fields>;
}

/** Any component, whatever its fields. */
export interface AnyComponent extends ComponentOptions {
  readonly kind: 'component';
  readonly name: string;
  readonly fields: Fields;
  /** Where each world keeps this component's store. */
  readonly slot: number;
}

/** A kind of data that entities can have. Call it to give first values: `Position({ x: 3 })`. */
export interface Component<
  F extends Fields = Fields,
  Name extends string = string,
> extends AnyComponent {
  (values: PartialValues<F>): Attachment;
  readonly name: Name;
  readonly fields: F;
}

const NO_OPTIONS = { doc: undefined, sparse: false, freezes: false, cosmetic: false };

let slotsTaken = 0;

/** Describes a component. The description holds no data, so any number of worlds can share it. */
export function component<const Name extends string, const F extends Fields = Record<never, never>>(
  name: Name,
  fields: F = {} as F,
  options: ComponentOptions = {},
): Component<F, Name> {
  checkFields(name, fields);
  const recipe = [fields, options.sparse, options.freezes, options.cosmetic];
  return define(`component ${name}`, recipe, () => createComponent(name, fields, options));
}

function createComponent<Name extends string, F extends Fields>(
  name: Name,
  fields: F,
  options: ComponentOptions,
): Component<F, Name> {
  // Every `rowOf` reads `slot`, which is quick only while all components have one shape. So the
  // function is named by its key, since redefining `name` would turn it into a hash table.
  const { [name]: attach } = {
    [name]: (values: PartialValues<F>): Attachment => {
      checkValues(name, fields, values);
      return { component: described, values };
    },
  };
  const details = { slot: slotsTaken++, kind: 'component', fields, ...NO_OPTIONS, ...options };
  const described = Object.assign(attach, details) as Component<F, Name>;
  return described;
}
