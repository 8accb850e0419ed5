import { spawnGroup } from '../engine/dispatcher.ts';
import { branchFields } from '../engine/outcomes.ts';
import { trigger } from '../engine/trigger.ts';
import { adjust, calculate, operations, roundingField, signField } from './arithmetic.ts';
import { itemId } from './item.ts';
import { isGiven, readVariable, variableKind } from './variables.ts';

const comparisons = ['equal', 'larger', 'atLeast', 'smaller', 'atMost', 'unequal'] as const;

const TESTS: Record<(typeof comparisons)[number], (lead: number, tolerance: number) => boolean> = {
  equal: (lead, tolerance) => Math.abs(lead) <= tolerance,
  larger: (lead, tolerance) => lead > -tolerance,
  atLeast: (lead, tolerance) => lead >= -tolerance,
  smaller: (lead, tolerance) => lead < tolerance,
  atMost: (lead, tolerance) => lead <= tolerance,
  unequal: (lead, tolerance) => Math.abs(lead) > tolerance,
};

const operation = {
  type: 'enum',
  options: operations,
  default: 'multiply',
  doc: 'What the modifier does to the variable. Dividing by 0 gives 0.',
} as const;

const modifier = { type: 'f64', default: 1 } as const;

/** Compares two values and spawns one group or another. */
export const itemCompare = trigger('itemCompare', {
  doc: 'Compares a variable with another, or with a number, and spawns one group or another.',
  fields: {
    first: itemId,
    firstKind: variableKind,
    firstOperation: operation,
    firstModifier: modifier,
    firstRounding: roundingField,
    firstSign: signField,
    is: { type: 'enum', options: comparisons },
    second: { ...itemId, doc: 'With item or timer 0, the second modifier stands alone.' },
    secondKind: variableKind,
    secondOperation: operation,
    secondModifier: modifier,
    secondRounding: roundingField,
    secondSign: signField,
    tolerance: {
      type: 'f64',
      doc: 'How far out the first may be and still pass, or count as equal.',
    },
    ...branchFields,
  },
  fire(test, firing) {
    const first = readVariable(firing.world, test.firstKind, test.first);
    const second = readVariable(firing.world, test.secondKind, test.second);
    const left = calculate(first, test.firstOperation, test.firstModifier);
    const right = isGiven(test.secondKind, test.second)
      ? calculate(second, test.secondOperation, test.secondModifier)
      : test.secondModifier;
    const lead =
      adjust(left, test.firstRounding, test.firstSign) -
      adjust(right, test.secondRounding, test.secondSign);
    spawnGroup(TESTS[test.is](lead, test.tolerance) ? test.ifTrue : test.ifFalse, firing);
  },
});
