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

const PLACE = Symbol('place');

/** Kept apart from the window: all places have one shape, so the accessors read them quickly. */
interface Place {
  readonly columns: readonly Column[];
  row: number;
}

interface Window {
  [PLACE]: Place;
}

/** The commonest types get accessors of their own, so that each sees one kind of array. */
function accessorsFor({ type }: Field, index: number): PropertyDescriptor & ThisType<Window> {
  if (type === 'f64') {
    return {
      get() {
        const place = this[PLACE];
        return place.columns[index].cells[place.row];
      },
      set(value: number) {
        const place = this[PLACE];
        place.columns[index].cells[place.row] = value;
      },
    };
  }
  if (type === 'bool') {
    return {
      get() {
        const place = this[PLACE];
        return place.columns[index].cells[place.row] !== 0;
      },
      set(value: boolean) {
        const place = this[PLACE];
        place.columns[index].cells[place.row] = value ? 1 : 0;
      },
    };
  }
  if (type === 'u32' || type === 'u8' || type === 'i8') {
    return {
      get() {
        const place = this[PLACE];
        return place.columns[index].cells[place.row];
      },
      set(value: number) {
        const place = this[PLACE];
        place.columns[index].cells[place.row] = value;
      },
    };
  }
  return {
    get() {
      const place = this[PLACE];
      return place.columns[index].read(place.row);
    },
    set(value: unknown) {
      const place = this[PLACE];
      const column = place.columns[index];
      column.cells[place.row] = column.encode(value);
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
  const place: Place = { columns, row: 0 };
  view[PLACE] = place;
  return {
    at(id) {
      const row = rows.rowOf(id);
      if (row < 0) throw missing(id);
      place.row = row;
      return view as unknown as Values<F>;
    },
  };
}
