import { defaultOf, describeField, rangeOf } from 'tickwork';
import type { Field, Fields, FieldSpec } from 'tickwork';
import { listFields, textFields } from './document.ts';
import type { Kit } from './kit.ts';
import { limits } from './limits.ts';
import { FORMAT, VERSION } from './migrations.ts';

type Schema = Record<string, unknown>;

function shapeOf(field: Field): Schema {
  switch (field.type) {
    case 'bool':
      return { type: 'boolean' };
    case 'text':
      return { type: 'string' };
    case 'color':
      return { type: 'string', pattern: '^#[0-9a-fA-F]{6}$' };
    case 'enum':
      return { enum: field.options };
    case 'entity':
      return { const: 0 };
    case 'list':
      return { type: 'array', items: schemaOf(field.of) };
    case 'record':
      return recordOf(field.fields);
    default: {
      const { min, max, whole } = rangeOf(field);
      if (whole) return { type: 'integer', minimum: min, maximum: max };
      return { type: 'number', minimum: field.min, maximum: field.max };
    }
  }
}

function schemaOf(spec: FieldSpec): Schema {
  const field = describeField(spec);
  const fallback = 'default' in field ? defaultOf(field) : undefined;
  return { description: field.doc, ...shapeOf(field), default: fallback };
}

function propertiesOf(fields: Fields): Schema {
  return Object.fromEntries(Object.entries(fields).map(([name, spec]) => [name, schemaOf(spec)]));
}

function recordOf(fields: Fields, more: Schema = {}): Schema {
  const properties = { ...more, ...propertiesOf(fields) };
  return { type: 'object', properties, additionalProperties: false };
}

/** Applies `properties` to the objects whose `key` has one of some values. */
function where(key: string, values: readonly string[], properties: Schema): Schema {
  const otherwise = { not: { properties: { [key]: { enum: values } } } };
  return { if: otherwise, else: { properties } };
}

function kitRules(kit: Kit): Schema {
  const typesByOptions = new Map<Fields, string[]>();
  for (const { name, options } of kit.objectTypes) {
    typesByOptions.set(options, [...(typesByOptions.get(options) ?? []), name]);
  }
  const object = {
    ...recordOf(kit.objectFields, { type: { type: 'string' }, options: { type: 'object' } }),
    allOf: [...typesByOptions].map(([options, names]) =>
      where('type', names, { options: recordOf(options) }),
    ),
  };
  const objects = { type: 'array', items: object };
  return where('kit', [kit.name], { settings: recordOf(kit.settings), objects });
}

/** The JSON Schema of the native format, with the settings and objects of the given kits. */
export function levelSchema(kits: readonly Kit[]): Schema {
  const lists = Object.entries(listFields).map(([name, fields]) => [
    name,
    { type: 'array', items: recordOf(fields) },
  ]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Tickwork level',
    type: 'object',
    required: ['format', 'version', 'kit'],
    additionalProperties: false,
    properties: {
      $schema: { type: 'string' },
      format: { const: FORMAT },
      version: { const: VERSION },
      ...propertiesOf(textFields),
      settings: { type: 'object' },
      ...Object.fromEntries(lists),
      objects: {
        type: 'array',
        maxItems: limits.objects,
        items: { type: 'object', required: ['type'] },
      },
      files: { type: 'object', additionalProperties: { type: 'string' } },
      foreign: { type: 'object', additionalProperties: { type: 'string' } },
    },
    allOf: kits.map(kitRules),
  };
}
