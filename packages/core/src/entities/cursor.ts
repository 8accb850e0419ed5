import type { Column } from '../fields/column.ts';
import { describeField } from '../fields/field.ts';
import type { Field, Fields, Values } from '../fields/field.ts';
import type { AnyComponent } from './component.ts';
import type { EntityId } from './entity.ts';
import type { Store } from './store.ts';

/** A window on one entity's values at a time, for logic that reads better with an object. */
export interface Cursor<F extends Fields> {
  /**
   * The same object each time, now reading and writing this entity's cells, unchecked. It survives
   * the columns' growth, but not the removal of the component from another entity.
   */
  at(id: EntityId): Values<F>;
}

const COLUMNS = Symbol('columns');
const ROW = Symbol('row');

interface Window {
  [COLUMNS]: readonly Column[];
  [ROW]: number;
}

/** The commonest types get accessors of their own, so that each sees one kind of array. */
function accessorsFor({ type }: Field, index: number): PropertyDescriptor & ThisType<Window> {
  if (type === 'f64') {
    return {
      get() {
        return this[COLUMNS][index].cells[this[ROW]];
      },
      set(value: number) {
        this[COLUMNS][index].cells[this[ROW]] = value;
      },
    };
  }
  if (type === 'bool') {
    return {
      get() {
        return this[COLUMNS][index].cells[this[ROW]] !== 0;
      },
      set(value: boolean) {
        this[COLUMNS][index].cells[this[ROW]] = value ? 1 : 0;
      },
    };
  }
  return {
    get() {
      return this[COLUMNS][index].read(this[ROW]);
    },
    set(value: unknown) {
      const column = this[COLUMNS][index];
      column.cells[this[ROW]] = column.encode(value);
    },
  };
}

/** Shared between worlds, so that code which uses cursors meets one shape per component. */
const prototypes = new WeakMap<AnyComponent, object>();

function prototypeOf(component: AnyComponent): object {
  let prototype = prototypes.get(component);
  if (!prototype) {
    const accessors = Object.entries(component.fields).map(([name, spec], index) => [
      name,
      accessorsFor(describeField(spec), index),
    ]);
    prototype = Object.defineProperties({}, Object.fromEntries(accessors));
    prototypes.set(component, prototype);
  }
  return prototype;
}

export function createCursor<F extends Fields>(
  { component, columns, rows }: Store,
  missing: (id: EntityId) => Error,
): Cursor<F> {
  const view: Window = Object.create(prototypeOf(component));
  view[COLUMNS] = columns;
  view[ROW] = 0;
  return {
    at(id) {
      const row = rows.rowOf(id);
      if (row < 0) throw missing(id);
      view[ROW] = row;
      return view as unknown as Values<F>;
    },
  };
}
