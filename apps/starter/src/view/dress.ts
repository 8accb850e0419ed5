import { system } from 'tickwork';
import { Sprite } from 'tickwork/scene';
import { Ball, Ship } from '../state.ts';

/** Lights a deadly ball, and makes a safe ship blink. */
export const dress = system('dress', {
  stage: 'animate',
  writes: [Sprite],
  run({ world, columns }) {
    const { tint, opacity } = columns(Sprite);
    for (const id of world.query(Ball, Sprite).entities) {
      tint[id] = columns(Ball).deadly[id] ? 0xffc83c : 0x7f88a8;
    }
    for (const id of world.query(Ship, Sprite).entities) {
      opacity[id] = columns(Ship).safeFor[id] % 0.4 > 0.2 ? 0.25 : 1;
    }
  },
});
