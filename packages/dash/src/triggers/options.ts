import { trigger } from 'tickwork/triggers';
import { PlayOptions } from '../player/options.ts';

const change = { type: 'enum', options: ['keep', 'on', 'off'] } as const;

const switches = {
  lockPlayer1: change,
  lockPlayer2: change,
  unlinkGravity: change,
  boostSlide: change,
  hidePlayer1: change,
  hidePlayer2: change,
  hideGround: change,
  hideMiddleground: change,
  hideAttempts: change,
  additiveStreak: change,
  audioOnDeath: change,
  silentDeath: change,
} as const;

const names = Object.keys(switches) as (keyof typeof switches)[];

export const options = trigger('options', {
  doc: 'Switches rules of play and parts of the scene on or off.',
  fields: {
    ...switches,
    setRespawnTime: change,
    respawnTime: { type: 'f32', default: 1, unit: 'seconds', doc: 'Held between 1 and 10.' },
  },
  fire(values, { world }) {
    const state = world.resource(PlayOptions);
    for (const name of names) if (values[name] !== 'keep') state[name] = values[name] === 'on';
    if (values.setRespawnTime === 'off') state.respawnTime = 0;
    if (values.setRespawnTime === 'on')
      state.respawnTime = Math.min(Math.max(values.respawnTime, 1), 10);
  },
});
