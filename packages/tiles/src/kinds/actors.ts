import type { Kind } from '../board/kind.ts';
import { cannonball } from '../families/actors/cannonball.ts';
import { bug, horse } from '../families/actors/horse.ts';
import { killerBall } from '../families/actors/killer-ball.ts';
import { marble, smallBall } from '../families/actors/marble.ts';
import { rotor } from '../families/actors/rotor.ts';
import { row } from './rows.ts';

const MARBLE = { radius: 19 / 64, mass: 1, mouseforce: 1 };
const SMALL = { radius: 13 / 64, mass: 0.7, whiteball: true, color: 1, controllers: 3 };

/** Everything that rolls. */
export const actorKinds: readonly Kind[] = [
  row(marble, 'blackball', { ...MARBLE, blackball: true, color: 0, player: 0, controllers: 1 }),
  row(marble, 'whiteball', { ...MARBLE, whiteball: true, color: 1, player: 1, controllers: 2 }),
  row(smallBall, 'whiteball-small', { ...SMALL, mouseforce: 1 }),
  row(killerBall, 'killerball', { ...SMALL, mouseforce: 2 }),
  row(rotor, 'rotor', { radius: 22 / 64, mass: 0.8 }),
  row(rotor, 'top', { radius: 16 / 64, mass: 0.8 }),
  row(horse, 'horse', { radius: 24 / 64, mass: 1.2 }),
  row(bug, 'bug', { radius: 12 / 64, mass: 0.7 }),
  row(cannonball, 'cannonball', { radius: 19 / 64, mass: 1, ghost: true }),
].flat();
