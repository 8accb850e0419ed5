import { trigger } from '../engine/trigger.ts';
import { adjust, calculate, operations, roundingField, signField } from './arithmetic.ts';
import { itemId } from './item.ts';
import { isGiven, readVariable, variableKind, writableKinds, writeVariable } from './variables.ts';

/** Works out a value and stores it. */
export const itemEdit = trigger('itemEdit', {
  doc: 'Works out a value from up to two variables and a factor, and applies it to an item, a timer or the points. Dividing by 0 gives 0.',
  fields: {
    target: itemId,
    targetKind: {
      type: 'enum',
      options: writableKinds,
      doc: 'Items and points drop any fraction that is left.',
    },
    apply: {
      type: 'enum',
      options: ['set', ...operations],
      doc: 'What the value does to the target.',
    },
    first: { ...itemId, doc: 'Item or timer 0 is left out of the sum.' },
    firstKind: variableKind,
    combine: { type: 'enum', options: operations, doc: 'What the second does to the first.' },
    second: { ...itemId, doc: 'Item or timer 0 is left out of the sum.' },
    secondKind: variableKind,
    scale: {
      type: 'enum',
      options: ['multiply', 'divide'],
      doc: 'What the factor does to the combined variables.',
    },
    factor: { type: 'f64', default: 1, doc: 'With no variables, it is the value itself.' },
    valueRounding: { ...roundingField, doc: 'Of the value, before it is applied.' },
    valueSign: signField,
    resultRounding: { ...roundingField, doc: 'Of what the target becomes.' },
    resultSign: signField,
  },
  fire(edit, { world }) {
    const { target, targetKind, apply, first, firstKind, second, secondKind, factor } = edit;
    if (!isGiven(targetKind, target)) return;
    const terms: number[] = [];
    if (isGiven(firstKind, first)) terms.push(readVariable(world, firstKind, first));
    if (isGiven(secondKind, second)) terms.push(readVariable(world, secondKind, second));

    const combined = terms.length === 2 ? calculate(terms[0], edit.combine, terms[1]) : terms[0];
    const scaled = terms.length === 0 ? factor : calculate(combined, edit.scale, factor);
    const value = adjust(scaled, edit.valueRounding, edit.valueSign);
    const old = readVariable(world, targetKind, target);
    const result = apply === 'set' ? value : calculate(old, apply, value);
    writeVariable(world, targetKind, target, adjust(result, edit.resultRounding, edit.resultSign));
  },
});
