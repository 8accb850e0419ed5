import { describeField } from 'tickwork';
import type { Attributes, Family, Layer, Value } from './family.ts';

/** A name that a level can place: a family, with some attributes already set. */
export interface Kind {
  readonly name: string;
  readonly family: Family;
  readonly layer: Layer;
  /** The attributes that set it apart from the rest of its family. */
  readonly preset: ReadonlyMap<string, Value>;
  /** Those, over the defaults of its family's attributes. */
  readonly defaults: ReadonlyMap<string, Value>;
  /** The name by which scripts know its pieces: `st-door` for `st-door-v-open`. */
  readonly reportedAs: string;
}

/** Far beyond any level's numbers, and small enough that the physics stays finite. */
const LARGEST = 1e9;

/** An attribute as it is kept: true is 1, and a number is finite. */
export function toValue(given: Attributes[string]): Value | undefined {
  if (typeof given === 'string' || given === undefined) return given;
  return Number.isNaN(given) ? undefined : toNumber(Number(given));
}

/** Levels often give numbers as strings, of which only the start need be one. What is no number is 0. */
export function toNumber(value: Value | undefined): number {
  const number = typeof value === 'string' ? Number.parseFloat(value) : value;
  return Math.max(-LARGEST, Math.min(LARGEST, number || 0));
}

/** Describes a kind. */
export function kindOf(
  name: string,
  family: Family,
  attributes: Attributes = {},
  reportedAs = name,
): Kind {
  const preset = new Map<string, Value>();
  for (const [key, given] of Object.entries(attributes)) preset.set(key, toValue(given) ?? 0);
  const defaults = new Map<string, Value>();
  for (const [key, spec] of Object.entries(family.attributes ?? {})) {
    const field = describeField(spec);
    const value = 'default' in field ? toValue(field.default) : undefined;
    if (value !== undefined) defaults.set(key, value);
  }
  for (const [key, value] of preset) defaults.set(key, value);
  return { name, family, layer: family.layer, preset, defaults, reportedAs };
}
