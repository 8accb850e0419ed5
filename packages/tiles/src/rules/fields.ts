import { describeField } from 'tickwork';
import type { Field, Fields, FieldSpec, Values } from 'tickwork';
import type { ObjectType } from 'tickwork/level';
import { tileLimits } from '../board/board.ts';
import type { Value } from '../board/family.ts';
import type { Kind } from '../board/kind.ts';
import { Laws } from '../board/laws.ts';
import { SCREEN, Screen } from '../board/state.ts';
import { isMissing } from '../families/missing.ts';
import { kinds } from '../kinds/all.ts';

/** The fields of a level's `settings`. */
export const settingFields = {
  width: {
    type: 'u16',
    default: SCREEN.width,
    min: 1,
    max: tileLimits.side,
    unit: 'tiles',
    doc: 'One screen is 20, and each further one 19.',
  },
  height: {
    type: 'u16',
    default: SCREEN.height,
    min: 1,
    max: tileLimits.side,
    unit: 'tiles',
    doc: 'One screen is 13, and each further one 12.',
  },
  follow: { ...Screen.fields.follow, default: 'screens' },
  ...Laws.fields,
  script: {
    type: 'text',
    doc: "A Lua file among the level's files. It runs once the objects are placed.",
  },
  lua4: { type: 'bool', doc: 'Its scripts may be written for Lua 4.' },
  libraries: {
    type: 'list',
    doc: 'Lua files that the script can load by their ids, in the order in which they are preloaded.',
    of: { type: 'record', fields: { id: 'text', file: 'text', preload: 'bool' } },
  },
  strings: {
    type: 'list',
    doc: 'A document whose text is one of these keys shows the text that goes with it.',
    of: { type: 'record', fields: { key: 'text', text: 'text' } },
  },
} as const;

/** A level's settings, with their defaults. */
export type Settings = Values<typeof settingFields>;

const nameField = { type: 'text', doc: 'By which other objects find it.' } as const;

const spanField = { type: 'u16', default: 1, min: 1, max: tileLimits.side, unit: 'tiles' } as const;
const areaFields = {
  width: { ...spanField, doc: 'It fills a rectangle, whose top left cell is its place.' },
  height: spanField,
} as const;

const bandsField = {
  type: 'list',
  doc: 'The rubber bands that it starts with.',
  of: {
    type: 'record',
    fields: {
      to: { type: 'text', refers: 'name', doc: 'The name of a stone or another actor.' },
      strength: { type: 'f64', default: 10 },
      length: { type: 'f64', default: 2, min: 0, unit: 'tiles' },
      minimum: { type: 'f64', min: 0, unit: 'tiles' },
    },
  },
} as const;

/** The rubber bands among an actor's options. */
export type BandOptions = Partial<Values<typeof bandsField.of.fields>>;

function withPreset(spec: FieldSpec, preset: Value | undefined): FieldSpec {
  const field = describeField(spec);
  if (preset === undefined) return spec;
  if (field.type === 'bool') return { ...field, default: preset !== 0 };
  const value =
    field.type === 'enum' && typeof preset === 'number' ? field.options[preset] : preset;
  return { ...field, default: value } as Field;
}

function optionsOf({ family, layer, preset }: Kind): Fields {
  const own = Object.entries(family.attributes ?? {}).map(([name, spec]) => [
    name,
    withPreset(spec, preset.get(name)),
  ]);
  return {
    name: nameField,
    ...(Object.fromEntries(own) as Fields),
    ...(layer === 'actor' ? { bands: bandsField } : layer === 'item' ? {} : areaFields),
  };
}

/** Kinds with the same options share one description, which keeps the level schema short. */
const shared = new Map<string, Fields>();

function sharedOptionsOf(kind: Kind): Fields {
  const { family, preset } = kind;
  const presets = Object.keys(family.attributes ?? {}).map((name) => preset.get(name));
  const key = `${presets.length > 0 ? family.name : family.layer} ${presets.join()}`;
  const options = shared.get(key) ?? optionsOf(kind);
  shared.set(key, options);
  return options;
}

const types = new Map<string, ObjectType>();
for (const kind of kinds.values()) {
  const { name, layer, family } = kind;
  if (!isMissing(family))
    types.set(name, {
      name,
      category: `${layer}s`,
      doc: family.doc,
      options: sharedOptionsOf(kind),
    });
}

/** One type of object for each kind, under the kind's name. */
export const objectTypes: ReadonlyMap<string, ObjectType> = types;
