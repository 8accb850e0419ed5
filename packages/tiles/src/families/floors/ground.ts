import { floorFamily } from '../../board/family.ts';
import type { Behaviour, Family } from '../../board/family.ts';
import { fireMessages } from '../fire.ts';

const groundFields = {
  friction: { type: 'f64', default: 3, doc: 'How hard it brakes what rolls on it.' },
  mousefactor: {
    type: 'f64',
    default: 2,
    doc: 'Its adhesion: how well a marble can be steered on it.',
  },
  force_x: { type: 'f64', doc: 'A steady push to the east.' },
  force_y: { type: 'f64', doc: 'A steady push to the south.' },
  burnable: 'bool',
  initfire: { type: 'bool', doc: 'It is alight at the start.' },
  eternal: { type: 'bool', doc: 'A fire on it never burns out.' },
} as const;

/** Describes a family of floors, with the attributes and the fire that all floors have. */
export function ground(name: string, behaviour: Behaviour): Family {
  return floorFamily(name, {
    placed(floor) {
      if (floor.is('initfire')) floor.send('forcefire');
    },
    ...behaviour,
    attributes: { ...behaviour.attributes, ...groundFields },
    messages: { ...fireMessages, ...behaviour.messages },
  });
}

/** Floors that differ only in their numbers, ice and space among them. */
export const plainFloor = ground('floor', { doc: 'Ground, with a friction and an adhesion.' });
