import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { actionFields, asOn, invisibleField, isYes, onField, switchable } from '../attributes.ts';

function run(stone: Piece, on: boolean): void {
  stone.memory = 0;
  stone.enter(on ? 'on' : 'idle', on ? stone.number('interval') : undefined);
}

/** It sends 1 and 0 by turns. */
export const timer = stoneFamily('timer', {
  doc: 'While it is on, it tells its target at regular intervals.',
  attributes: {
    ...actionFields,
    on: { ...onField, default: true },
    interval: { type: 'f64', default: 1, min: 0, unit: 'seconds' },
    loop: { type: 'bool', default: true, doc: 'Otherwise it switches off after one interval.' },
    invisible: invisibleField,
  },
  stored: {
    on: {
      get: asOn.get,
      set: (stone, value) => (stone.isPlaced ? run(stone, isYes(value)) : asOn.set(stone, value)),
    },
  },
  placed: (stone) => run(stone, stone.state === 'on'),
  messages: switchable(run),
  alarm(stone) {
    stone.memory = 1 - stone.memory;
    if (stone.is('loop')) stone.wait(stone.number('interval'));
    else stone.enter('idle');
    stone.signal(stone.memory === 1);
  },
});
