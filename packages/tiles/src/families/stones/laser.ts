import { stoneFamily } from '../../board/family.ts';
import { Shining } from '../../board/light.ts';
import {
  asDirection,
  asOn,
  directionField,
  onField,
  switchable,
  turnQuietly,
} from '../attributes.ts';

/** It shines in its `direction` while it is `on`. */
export const laser = stoneFamily('laser', {
  doc: 'Shines a beam that shatters marbles, opens oxyds and changes items.',
  attributes: { dir: { ...directionField, default: 'east' }, on: onField },
  stored: { dir: asDirection, direction: asDirection, on: asOn },
  tag: Shining,
  messages: switchable((stone, on) => {
    turnQuietly(stone, on);
    stone.announce(on ? 'laser' : 'switch');
  }),
});
