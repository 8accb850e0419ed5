import { untie } from '../../board/bands.ts';
import { itemFamily } from '../../board/family.ts';
import { reshape } from '../actors/rotor.ts';
import { changeable } from './tool.ts';

/** Its attribute `sends` is the message for the marble, and `after` what becomes of the item. */
export const potion = itemFamily('potion', {
  doc: 'Does something to the marble that uses it: an umbrella shields, a cherry hides, a spring throws, a bottle confuses and a spoon shatters.',
  ...changeable,
  use(item, actor) {
    const after = item.text('after');
    const lying = item.board.itemAt(actor.cell);
    // A spring that is left behind needs room, unless what lies there is part of the floor.
    if (after === 'drop' && item.text('sends') === 'jump' && lying && !lying.isFixed) return 'keep';
    actor.send(item.text('sends'));
    return after === 'keep' || after === 'drop' ? after : 'spend';
  },
});

const ROTOR_SECONDS = 5;

/** Makes a rotor of a marble. */
export const drop = itemFamily('drop', {
  doc: 'Turns the marble into a rotor for five seconds.',
  use(_, actor) {
    if (actor.family.name !== 'marble' || !actor.isFree) return 'keep';
    const [player, controllers, mouseforce] = ['player', 'controllers', 'mouseforce'].map((name) =>
      actor.get(name),
    );
    untie(actor);
    actor.set({ player, controllers, mouseforce, gohome: false });
    reshape(actor, 'ac-rotor');
    actor.wait(ROTOR_SECONDS);
    return 'spend';
  },
});
