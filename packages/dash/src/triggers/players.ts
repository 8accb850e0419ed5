// Triggers that change how the players move.
import { math } from 'tickwork';
import { trigger } from 'tickwork/triggers';
import { setReversed } from '../player/orientation.ts';
import { Players } from '../player/players.ts';
import { letGo } from '../player/release.ts';
import { exitIn, teleport as sendTo, teleportFields } from '../player/teleport.ts';

export const reverse = trigger('reverse', {
  doc: 'Turns the players round. It does nothing in a platformer.',
  fields: {},
  fire(_, { world }) {
    for (const body of world.service(Players).active)
      if (!body.settings.platformer) setReversed(body, !body.state.reversed);
  },
});

export const gravity = trigger('gravity', {
  doc: "Makes the players' gravity weaker or stronger.",
  fields: {
    factor: { type: 'f32', default: 1, doc: 'Held between 0.1 and 2 either way.' },
    who: { type: 'enum', options: ['both', 'player1', 'player2', 'toucher'] },
  },
  fire({ factor, who }, { world, player }) {
    const chosen = { both: undefined, player1: 1, player2: 2, toucher: player }[who];
    const held = math.clamp(Math.abs(factor), 0.1, 2) * (factor < 0 ? -1 : 1);
    for (const { number, state } of world.service(Players).active)
      if (chosen === undefined || chosen === number) state.gravity = held;
  },
});

export const teleport = trigger('teleport', {
  doc: 'Takes player 1 to an object, and can set its gravity and velocity.',
  fields: teleportFields,
  fire(values, { world, source }) {
    sendTo(world.service(Players).first, source, values, exitIn(world, values.target));
  },
});

export const playerControl = trigger('playerControl', {
  doc: 'Stops what a player is doing, until its next press.',
  fields: {
    player1: 'bool',
    player2: 'bool',
    stopJump: 'bool',
    stopMove: { type: 'bool', doc: 'Lets go of left and right.' },
    stopRotation: 'bool',
    stopSlide: { type: 'bool', doc: 'Ends what is left of a push.' },
  },
  fire({ player1, player2, stopJump, stopMove, stopRotation, stopSlide }, { world }) {
    for (const body of world.service(Players).active) {
      const { state, buttons, number } = body;
      if (!(number === 1 ? player1 : player2)) continue;
      if (stopJump) letGo(body);
      if (stopMove) buttons.steering = 0;
      if (stopRotation) state.spin = 0;
      if (stopSlide) state.skidding = state.overdriven = false;
    }
  },
});
