import { plugin } from 'tickwork';
import { advance } from './systems/advance.ts';
import { blast } from './systems/blast.ts';
import { bump } from './systems/bump.ts';
import { chase } from './systems/chase.ts';
import { hurt } from './systems/hurt.ts';
import { jostle } from './systems/jostle.ts';
import { move } from './systems/move.ts';
import { retry } from './systems/retry.ts';
import { smash } from './systems/smash.ts';
import { sparks } from './systems/sparks.ts';
import { steer } from './systems/steer.ts';
import { swing } from './systems/swing.ts';

export const rules = plugin('rules', {
  actions: ['right', 'down', 'retry'],
  systems: [steer, swing, chase, move, jostle, bump, smash, hurt, blast, advance, sparks, retry],
});
