import type { Entity } from '../entities/entity.ts';
import type { Hasher } from '../hasher.ts';
import { defaultOf } from './defaults.ts';
import { describeField } from './field.ts';
import type { Field, FieldSpec, NumberColumns, NumberType, TypeOf } from './field.ts';
import { ValuePool } from './value-pool.ts';

export type Cells = NumberColumns[NumberType];

type CellsOf<S> = FieldSpec extends S
  ? Cells
  : TypeOf<S> extends NumberType
    ? NumberColumns[TypeOf<S>]
    : TypeOf<S> extends 'bool' | 'enum'
      ? Uint8Array
      : TypeOf<S> extends 'entity'
        ? { [row: number]: Entity }
        : Uint32Array;

/** One typed array per field. */
export type Columns<F> = { readonly [K in keyof F]: CellsOf<F[K]> };

/** Columns that the compiler will not let you write. */
export type ReadonlyColumns<F> = { readonly [K in keyof F]: Readonly<CellsOf<F[K]>> };

const ARRAY_TYPES: Record<Field['type'], new (length: number) => Cells> = {
  f64: Float64Array,
  f32: Float32Array,
  i32: Int32Array,
  u32: Uint32Array,
  i16: Int16Array,
  u16: Uint16Array,
  i8: Int8Array,
  u8: Uint8Array,
  bool: Uint8Array,
  enum: Uint8Array,
  color: Uint32Array,
  entity: Float64Array,
  text: Uint32Array,
  list: Uint32Array,
  record: Uint32Array,
};

/** The typed array behind one field, and the translation between its cells and values. */
export class Column {
  readonly name: string;
  readonly defaultCell: number;
  readonly pool: ValuePool | undefined;
  cells: Cells;
  readonly #field: Field;

  constructor(name: string, spec: FieldSpec) {
    const field = describeField(spec);
    const pooled = field.type === 'text' || field.type === 'list' || field.type === 'record';
    this.name = name;
    this.#field = field;
    this.pool = pooled ? new ValuePool(field) : undefined;
    this.cells = new ARRAY_TYPES[field.type](0);
    this.defaultCell = this.encode(defaultOf(field));
  }

  /** Copies only the rows in use, so the system never has to back the rest with memory. */
  grow(capacity: number, from: number, to: number): void {
    const cells = new ARRAY_TYPES[this.#field.type](capacity);
    if (from < to) cells.set(this.cells.subarray(from, to), from);
    this.cells = cells;
  }

  encode(value: unknown): number {
    if (typeof value === 'number') return value;
    if (this.pool) return this.pool.indexOf(value);
    if (this.#field.type === 'enum') return this.#field.options.indexOf(value as string);
    return typeof value === 'string' ? Number.parseInt(value.slice(1), 16) : Number(value);
  }

  read(row: number): unknown {
    const cell = this.cells[row];
    if (this.pool) return this.pool.values[cell];
    switch (this.#field.type) {
      case 'bool':
        return cell !== 0;
      case 'enum':
        return this.#field.options[cell];
      case 'color':
        return `#${cell.toString(16).padStart(6, '0')}`;
      default:
        return cell;
    }
  }

  hash(hasher: Hasher, row: number): void {
    if (this.pool) hasher.text(this.pool.keys[this.cells[row]]);
    else hasher.number(this.cells[row]);
  }
}
