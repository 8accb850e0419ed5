import { math } from 'tickwork';
import type { EntityId, Values, World } from 'tickwork';
import { Groups } from 'tickwork/scene';
import { Action } from '../engine/action.ts';
import { trigger } from '../engine/trigger.ts';
import { factor } from '../transforms/fields.ts';
import { Formations } from '../transforms/formation.ts';
import { Chasing } from './advanced-follow.ts';
import {
  addVelocity,
  axisField,
  extraField,
  kickDirection,
  kickFields,
  momentumOf,
  setVelocity,
  withExtra,
} from './momentum.ts';

const fields = {
  target: {
    type: 'i32',
    refers: 'group',
    instead: { when: 'byControlId', refers: 'control' },
    doc: 'The group of the objects, or the control id of their follow.',
  },
  byControlId: 'bool',
  axis: axisField,
  factorX: { ...factor, doc: 'Multiplies the velocity, before the push.' },
  factorXExtra: extraField,
  factorY: factor,
  factorYExtra: extraField,
  ...kickFields,
  redirect: { type: 'bool', doc: 'Turns the velocity that it has to the direction of the push.' },
} as const;

type Edit = Values<typeof fields>;

function objectsOf(world: World, { target, byControlId }: Edit): Iterable<EntityId> {
  if (!byControlId) return world.service(Groups).membersOf(target);
  const objects = new Set<EntityId>();
  Chasing.each(world, (chase, id) => {
    if (target === 0 || world.get(id, Action).controlId !== target) return;
    for (const leader of world.service(Formations).of(chase).leaders) objects.add(leader);
  });
  return objects;
}

/** Changes the velocity of objects that are chasing something. */
export const editAdvancedFollow = trigger('editAdvancedFollow', {
  doc: 'Scales the velocity of objects that an Advanced Follow is moving, and gives them a push.',
  fields,
  fire(edit, { world }) {
    for (const id of objectsOf(world, edit)) {
      const mover = momentumOf(world, id);
      if (!mover) continue;
      const x = mover.x * withExtra(world, edit.factorX, edit.factorXExtra);
      const y = mover.y * withExtra(world, edit.factorY, edit.factorYExtra);
      let speed = withExtra(world, edit.speed, edit.speedExtra);
      if (edit.redirect) {
        speed += math.hypot(x, y);
        setVelocity(mover, edit.axis, 0, 0);
      } else setVelocity(mover, edit.axis, x, y);
      if (speed !== 0) addVelocity(mover, edit.axis, speed, kickDirection(world, edit, id));
    }
  },
});
