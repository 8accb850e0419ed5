import { describeField, findProblem, rangeOf, UsageError } from 'tickwork';
import type { Field, Fields } from 'tickwork';
import type { BindingParams } from 'tweakpane';
import type { Control } from './controls.tsx';

/** A range wider than this is no use as a slider. */
const WIDEST_SLIDER = 1000;

function paramsOf(field: Field): BindingParams {
  switch (field.type) {
    case 'enum':
      return { options: field.options.map((option) => ({ text: option, value: option })) };
    case 'bool':
    case 'color':
      return {};
    case 'text':
    case 'list':
    case 'record':
    case 'entity':
      return { view: 'text' };
    default: {
      const { min, max, whole } = rangeOf(field);
      const isSlider = !field.refers && field.max !== undefined && max - min <= WIDEST_SLIDER;
      return { ...(isSlider && { min, max }), ...(whole && { step: 1 }) };
    }
  }
}

function parse(name: string, text: unknown): unknown {
  try {
    return JSON.parse(String(text));
  } catch {
    throw new UsageError(`${name} must be written as JSON.`);
  }
}

/** Controls for a component's or a resource's values. Entity fields are left to be links. */
export function fieldControls(
  owner: string,
  fields: Fields,
  values: Readonly<Record<string, unknown>>,
  set: ((field: string, value: unknown) => void) | undefined,
): Control[] {
  return Object.entries(fields).flatMap(([key, spec]) => {
    const field = describeField(spec);
    if (field.type === 'entity') return [];
    const name = `${owner}.${key}`;
    const asJson = field.type === 'list' || field.type === 'record';
    const unit = 'unit' in field && field.unit ? `In ${field.unit}.` : '';
    const setChecked = (typed: unknown): void => {
      const value = asJson ? parse(name, typed) : typed;
      const problem = findProblem(fields, { [key]: value });
      if (problem) throw new UsageError(`${owner}${problem}.`);
      set?.(key, value);
    };
    return {
      name,
      label: key,
      doc: `${field.doc ?? ''} ${unit}`.trim(),
      value: asJson ? JSON.stringify(values[key]) : (values[key] as Control['value']),
      params: paramsOf(field),
      set: set && setChecked,
    };
  });
}
