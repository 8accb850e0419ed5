import { defaultOf, describeField, math, rangeOf, withDefaults } from 'tickwork';
import type { FieldSpec, NumberField } from 'tickwork';
import { hsvShift } from 'tickwork/scene';
import { textFromBase64, textToBase64 } from './base64.ts';

/** The keys and values of one record of a level string. */
export type Pairs = Map<string, string>;

export type Bag = Record<string, unknown>;

/**
 * Translates between some of the game's keys and some of our fields. It may lose detail in either
 * direction: `KeyTable` keeps whatever would not come back the same.
 */
export interface Codec {
  /** Every key that it reads or writes. No two codecs of a table share one. */
  readonly keys: readonly (string | number)[];
  /** Reads even when none of its keys is there, because their absence is not our default. */
  readonly always?: boolean;
  read(pairs: ReadonlyMap<string, string>, values: Bag): void;
  write(values: Readonly<Bag>, pairs: Pairs): void;
}

/** How the values of one field are spelt. `parse` gives undefined for nonsense. */
export interface Spelling {
  parse(text: string): unknown;
  format(value: unknown): string;
}

/** As the game reads numbers: what it can from the front, else zero. */
export function toNumber(text: string | undefined): number {
  const value = Number.parseFloat(text ?? '');
  return Number.isFinite(value) ? value + 0 : 0;
}

export function isOn(text: string | undefined): boolean {
  return Math.trunc(toNumber(text)) !== 0;
}

function numberSpelling(field: NumberField): Spelling {
  const { min, max, whole } = rangeOf(field);
  return {
    parse: (text) => math.clamp(whole ? Math.trunc(toNumber(text)) + 0 : toNumber(text), min, max),
    format: String,
  };
}

/** For an enum whose options the game numbers in its own way. Unlisted numbers are nonsense. */
export function choices(byNumber: Readonly<Record<number, unknown>>): Spelling {
  return {
    parse: (text) => byNumber[Math.trunc(toNumber(text))],
    format: (value) => Object.entries(byNumber).find(([, each]) => each === value)?.[0] ?? '0',
  };
}

/** Items joined by dots. Each item that is a record takes one number per field. */
function listSpelling(of: FieldSpec): Spelling {
  const item = describeField(of);
  const names = item.type === 'record' ? Object.keys(item.fields) : undefined;
  const parts =
    item.type === 'record' ? Object.values(item.fields).map(spellingOf) : [spellingOf(item)];
  return {
    parse(text) {
      const pieces = text.split('.').filter((piece) => piece !== '');
      if (!names) return pieces.map(parts[0].parse);
      return Array.from({ length: Math.floor(pieces.length / names.length) }, (_, index) =>
        Object.fromEntries(
          names.map((name, at) => [name, parts[at].parse(pieces[index * names.length + at])]),
        ),
      );
    },
    format: (list) =>
      (list as unknown[])
        .flatMap((each) =>
          item.type === 'record' ? Object.values(withDefaults(item.fields, each as Bag)) : [each],
        )
        .join('.'),
  };
}

const hsvSpelling: Spelling = {
  parse(text) {
    const [hue, saturation = '1', value = '1', addSaturation, addValue] = text.split('a');
    const shift: Bag = {
      hue: toNumber(hue),
      saturation: toNumber(saturation),
      value: toNumber(value),
    };
    if (isOn(addSaturation)) shift.addSaturation = true;
    if (isOn(addValue)) shift.addValue = true;
    return shift;
  },
  format: (shift) =>
    Object.entries(hsvShift.fields)
      .map(([name, spec]) => Number((shift as Bag)[name] ?? defaultOf(spec)))
      .join('a'),
};

/** The usual spelling of a field's type. Enums count their options from 0. */
export function spellingOf(spec: FieldSpec): Spelling {
  const field = describeField(spec);
  switch (field.type) {
    case 'bool':
      return { parse: isOn, format: (value) => (value ? '1' : '0') };
    case 'enum':
      return choices({ ...field.options });
    case 'text':
      return { parse: textFromBase64, format: (value) => textToBase64(value as string) };
    case 'list':
      return listSpelling(field.of);
    case 'record':
      return hsvSpelling;
    case 'color':
    case 'entity':
      throw new TypeError(`A ${field.type} field needs a codec of its own.`);
    default:
      return numberSpelling(field);
  }
}

/** One key for one field. Give `absent` if leaving the key out does not mean the field's default. */
export function keyCodec(
  key: string | number,
  name: string,
  spelling: Spelling,
  absent?: { readonly means: unknown; readonly fieldDefault: unknown },
): Codec {
  const id = String(key);
  return {
    keys: [id],
    always: absent !== undefined,
    read(pairs, values) {
      const text = pairs.get(id);
      const value = text === undefined ? absent?.means : spelling.parse(text);
      if (value !== undefined) values[name] = value;
    },
    write(values, pairs) {
      const value = values[name] ?? absent?.fieldDefault;
      if (value !== undefined && value !== absent?.means) pairs.set(id, spelling.format(value));
    },
  };
}

/** Three keys for a colour's red, green and blue. With none of them, the field keeps its default. */
export function rgbCodec(
  keys: readonly [string | number, string | number, string | number],
  name = 'color',
): Codec {
  return {
    keys,
    read(pairs, values) {
      const bytes = keys.map((key) =>
        math.clamp(Math.trunc(toNumber(pairs.get(String(key)))), 0, 255),
      );
      values[name] = `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
    },
    write(values, pairs) {
      const color = values[name] as string | undefined;
      if (color === undefined) return;
      keys.forEach((key, index) => {
        pairs.set(
          String(key),
          String(Number.parseInt(color.slice(1 + index * 2, 3 + index * 2), 16)),
        );
      });
    },
  };
}

/** One switch per option of a field, of which the first that is on counts. None is the default. */
export function switchesCodec(name: string, valueByKey: Readonly<Record<number, unknown>>): Codec {
  const entries = Object.entries(valueByKey);
  return {
    keys: Object.keys(valueByKey),
    read(pairs, values) {
      const chosen = entries.find(([key]) => isOn(pairs.get(key)));
      if (chosen) values[name] = chosen[1];
    },
    write(values, pairs) {
      const chosen = entries.find(([, value]) => value === values[name]);
      if (chosen) pairs.set(chosen[0], '1');
    },
  };
}

/** Moves a codec's fields into a record, such as an object's `options`. */
export function within(record: string, codec: Codec): Codec {
  return {
    keys: codec.keys,
    always: codec.always,
    read(pairs, values) {
      const inner = (values[record] ?? {}) as Bag;
      codec.read(pairs, inner);
      if (values[record] === undefined && Object.keys(inner).length > 0) values[record] = inner;
    },
    write: (values, pairs) => codec.write((values[record] ?? {}) as Bag, pairs),
  };
}

/** Codecs for keys that each hold one field, spelt in the usual way: `{ 51: 'group' }`. */
export function plainKeys<F extends Readonly<Record<string, FieldSpec>>>(
  fields: F,
  nameByKey: Readonly<Record<string | number, keyof F & string>>,
): Codec[] {
  return Object.entries(nameByKey).map(([key, name]) =>
    keyCodec(key, name, spellingOf(fields[name])),
  );
}
