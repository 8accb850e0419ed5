import { noEntity } from 'tickwork';
import { gradientFields, Gradients } from 'tickwork/scene';
import { trigger } from '../engine/trigger.ts';

/** Beyond it, the oldest goes. */
const MOST_GRADIENTS = 1000;

/** Shows or removes a gradient. */
export const gradient = trigger('gradient', {
  doc: "Shows a gradient between two colours, over the screen or between four objects. It turns, fades and hides with the trigger's own groups.",
  fields: {
    ...gradientFields,
    disable: { type: 'bool', doc: 'Removes the gradient with this id instead.' },
    disableAll: { type: 'bool', doc: 'Removes every gradient instead.' },
  },
  unmapped: ['channel', 'endChannel'],
  fire({ disable, disableAll, ...values }, { world, source }) {
    const state = world.resource(Gradients);
    const others = disableAll ? [] : state.shown.filter(({ id }) => id !== values.id);
    const owner = source === 0 ? noEntity : world.entityOf(source);
    state.shown =
      disable || disableAll ? others : [...others, { ...values, owner }].slice(-MOST_GRADIENTS);
  },
});
