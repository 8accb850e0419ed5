import { stoneFamily } from '../../board/family.ts';
import type { Behaviour } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { actionFields } from '../attributes.ts';

function turn(stone: Piece, on: boolean): void {
  const changes = on !== (stone.state === 'on');
  stone.enter(on ? 'on' : 'idle');
  if (!changes) return;
  stone.announce('switch');
  stone.signal(on !== stone.is('inverse'));
}

const fields = {
  ...actionFields,
  inverse: { type: 'bool', doc: 'It sends 0 for on, and 1 for off.' },
} as const;

const byLight: Omit<Behaviour, 'doc'> = {
  attributes: fields,
  lit: (stone) => turn(stone, true),
  dimmed: (stone) => turn(stone, false),
};

const byTouch: Omit<Behaviour, 'doc'> = {
  attributes: { ...fields, delay: { type: 'f64', default: 1.8, min: 0, unit: 'seconds' } },
  hit(stone) {
    if (stone.state === 'on') return;
    turn(stone, true);
    stone.wait(stone.number('delay'));
  },
  alarm: (stone) => turn(stone, false),
};

/** Worked by light. */
export const laserSwitch = stoneFamily('laserSwitch', {
  doc: 'Is on while a laser lights it.',
  ...byLight,
});

/** Worked by a hit. */
export const timeSwitch = stoneFamily('timeSwitch', {
  doc: 'A hit switches it on for a while.',
  ...byTouch,
});

/** Worked by either. */
export const laserTimeSwitch = stoneFamily('laserTimeSwitch', {
  doc: 'Is on while a laser lights it, and for a while after a hit.',
  ...byLight,
  ...byTouch,
});
