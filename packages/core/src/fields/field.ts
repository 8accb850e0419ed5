import type { Entity } from '../entities/entity.ts';

/** The typed array behind each kind of number. */
export interface NumberColumns {
  f64: Float64Array;
  f32: Float32Array;
  i32: Int32Array;
  u32: Uint32Array;
  i16: Int16Array;
  u16: Uint16Array;
  i8: Int8Array;
  u8: Uint8Array;
}

export type NumberType = keyof NumberColumns;

interface Documented {
  /** One sentence, for forms and reference pages. */
  readonly doc?: string;
}

export interface NumberField extends Documented {
  readonly type: NumberType;
  readonly default?: number;
  readonly min?: number;
  readonly max?: number;
  readonly unit?: string;
  /** The kind of id that the number is, such as `group` or `channel`. */
  readonly refers?: string;
  /**
   * What the id is for, so that a level can be checked without running it. The object is a `member`
   * of it; or it is the `target` without which a trigger does nothing; or only its `anchor` counts,
   * which is its parent or only member; or it is there to `spawn`; or to `switch` and perhaps spawn.
   */
  readonly use?: 'member' | 'target' | 'anchor' | 'spawn' | 'switch';
  /** While the switch `when` beside it is on, the number is this other kind of id. */
  readonly instead?: { readonly when: string; readonly refers: string };
}

interface BoolField extends Documented {
  readonly type: 'bool';
  readonly default?: boolean;
}

interface TextField extends Documented {
  readonly type: 'text';
  readonly default?: string;
  /** What the text names: `name` is another object of the level. */
  readonly refers?: string;
}

/** `#rrggbb` as a value, `0xrrggbb` in a column. White unless told otherwise. */
interface ColorField extends Documented {
  readonly type: 'color';
  readonly default?: string;
}

/** One of `options` as a value, its index in a column. The first unless told otherwise. */
interface EnumField extends Documented {
  readonly type: 'enum';
  readonly options: readonly string[];
  readonly default?: string;
}

interface EntityField extends Documented {
  readonly type: 'entity';
}

interface ListField extends Documented {
  readonly type: 'list';
  readonly of: FieldSpec;
}

interface RecordField extends Documented {
  readonly type: 'record';
  readonly fields: Fields;
}

/** The description of one value, from which storage, validation, forms and docs are derived. */
export type Field =
  | NumberField
  | BoolField
  | TextField
  | ColorField
  | EnumField
  | EntityField
  | ListField
  | RecordField;

/** A field, or only its type where that says everything. */
export type FieldSpec = Field | NumberType | 'bool' | 'text' | 'color' | 'entity';

/** Named fields: the shape of a component, resource, event or level object. */
export type Fields = { readonly [name: string]: FieldSpec };

export type TypeOf<S> = S extends { readonly type: infer T } ? T : S;

type Scalar<S> = S extends { readonly options: readonly (infer Option)[] }
  ? Option
  : TypeOf<S> extends NumberType
    ? number
    : TypeOf<S> extends 'bool'
      ? boolean
      : TypeOf<S> extends 'entity'
        ? Entity
        : string;

type Value<S> = FieldSpec extends S
  ? unknown
  : S extends { readonly of: infer Item }
    ? readonly Value<Item>[]
    : S extends { readonly fields: infer F }
      ? Readonly<Values<F>>
      : Scalar<S>;

type PartialValue<S> = FieldSpec extends S
  ? unknown
  : S extends { readonly of: infer Item }
    ? readonly PartialValue<Item>[]
    : S extends { readonly fields: infer F }
      ? PartialValues<F>
      : Scalar<S>;

/** A value for every field. */
export type Values<F> = { -readonly [K in keyof F]: Value<F[K]> };

/** Values for some fields; the rest take their defaults, at any depth. */
export type PartialValues<F> = { readonly [K in keyof F]?: PartialValue<F[K]> };

/** The long form of a field. */
export function describeField(spec: FieldSpec): Field {
  return typeof spec === 'string' ? { type: spec } : spec;
}
