import { math } from 'tickwork';

export type Operation = 'add' | 'subtract' | 'multiply' | 'divide';

export const operations = ['add', 'subtract', 'multiply', 'divide'] as const;

export const roundingField = { type: 'enum', options: ['none', 'round', 'floor', 'ceil'] } as const;

export const signField = {
  type: 'enum',
  options: ['keep', 'positive', 'negative'],
  doc: 'Forces the sign, after rounding.',
} as const;

type Rounding = (typeof roundingField.options)[number];
type Sign = (typeof signField.options)[number];

const OPERATIONS: Record<Operation, (a: number, b: number) => number> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => (b === 0 ? 0 : a / b),
};

const ROUNDINGS: Record<Rounding, (value: number) => number> = {
  none: (value) => value,
  round: (value) => Math.sign(value) * Math.round(Math.abs(value)),
  floor: Math.floor,
  ceil: Math.ceil,
};

/** Always finite: dividing by zero gives 0. */
export function calculate(a: number, operation: Operation, b: number): number {
  return math.clamp(OPERATIONS[operation](a, b), -Number.MAX_VALUE, Number.MAX_VALUE);
}

/** Rounds a number, halves away from zero, and then forces its sign. */
export function adjust(value: number, rounding: Rounding, sign: Sign = 'keep'): number {
  const rounded = ROUNDINGS[rounding](value);
  if (sign === 'keep') return rounded;
  return sign === 'positive' ? Math.abs(rounded) : -Math.abs(rounded);
}
