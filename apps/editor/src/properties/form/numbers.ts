import { math, rangeOf } from 'tickwork';
import type { NumberField } from 'tickwork';
import { parseFormula, withoutNoise } from './arithmetic.ts';
import type { Slot } from './slot.ts';

/** What one press of an arrow adds. */
export function stepOf(field: NumberField): number {
  const { min, max, whole } = rangeOf(field);
  if (whole) return 1;
  if (max - min <= 4 || field.default === 1) return 0.01;
  return field.unit === 'seconds' ? 0.05 : 1;
}

/** Shift makes a step ten times as large, and Alt a tenth. */
export function stepFactor({ shiftKey, altKey }: MouseEvent | KeyboardEvent): number {
  return shiftKey ? 10 : altKey ? 0.1 : 1;
}

/** The nearest number that a field accepts. */
export function fit(field: NumberField, value: number): number {
  const { min, max, whole } = rangeOf(field);
  return math.clamp(whole ? Math.round(value) + 0 : withoutNoise(value), min, max);
}

/** As a box shows it. The level keeps every digit. */
export function formatNumber(value: number): string {
  return String(Math.abs(value) >= 1 ? Number(value.toFixed(4)) : Number(value.toPrecision(4)));
}

function problemWith(field: NumberField, value: number): string | undefined {
  const { min, max, whole } = rangeOf(field);
  if (!Number.isFinite(value)) return 'That sum has no answer.';
  if (whole && !Number.isInteger(value)) return 'It must be a whole number.';
  if (value < min) return `The least is ${min}.`;
  return value > max ? `The most is ${max}.` : undefined;
}

/** Works out what was typed for each holder. If it fails for any, says why and changes none. */
export function enterNumber(slot: Slot<number>, typed: string): string | undefined {
  if (typed.trim() === '') return void slot.reset();
  const formula = parseFormula(typed);
  if (!formula) return 'Type a number, or a sum such as 30*2 or +15.';
  const result = (present: number): number => withoutNoise(formula(present));
  for (let holder = 0; holder < slot.count; holder++) {
    const problem = problemWith(slot.field as NumberField, result(slot.at(holder)));
    if (problem) return problem;
  }
  return void slot.update(result);
}

/** Adds to each holder's own number. */
export function nudge(slot: Slot<number>, amount: number): void {
  slot.update((present) => fit(slot.field as NumberField, present + amount));
}
