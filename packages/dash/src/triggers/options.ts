import { Ground, Middleground } from 'tickwork/scene';
import { PlayerLooks, trigger } from 'tickwork/triggers';
import { PlayOptions } from '../player/options.ts';

const change = { type: 'enum', options: ['keep', 'on', 'off'] } as const;

const switches = {
  lockPlayer1: change,
  lockPlayer2: change,
  unlinkGravity: change,
  boostSlide: change,
  hideAttempts: change,
  additiveStreak: change,
  audioOnDeath: change,
  silentDeath: change,
} as const;

const names = Object.keys(switches) as (keyof typeof switches)[];

function changed(was: boolean, choice: (typeof change.options)[number]): boolean {
  return choice === 'keep' ? was : choice === 'on';
}

export const options = trigger('options', {
  doc: 'Switches rules of play and parts of the scene on or off.',
  fields: {
    ...switches,
    hidePlayer1: change,
    hidePlayer2: change,
    hideGround: change,
    hideMiddleground: change,
    setRespawnTime: change,
    respawnTime: { type: 'f32', default: 1, unit: 'seconds', doc: 'Held between 1 and 10.' },
  },
  fire(values, { world }) {
    const state = world.resource(PlayOptions);
    for (const name of names) state[name] = changed(state[name], values[name]);
    const looks = world.resource(PlayerLooks);
    const ground = world.resource(Ground);
    const middleground = world.resource(Middleground);
    looks.hidePlayer1 = changed(looks.hidePlayer1, values.hidePlayer1);
    looks.hidePlayer2 = changed(looks.hidePlayer2, values.hidePlayer2);
    ground.hidden = changed(ground.hidden, values.hideGround);
    middleground.hidden = changed(middleground.hidden, values.hideMiddleground);
    if (values.setRespawnTime === 'off') state.respawnTime = 0;
    if (values.setRespawnTime === 'on')
      state.respawnTime = Math.min(Math.max(values.respawnTime, 1), 10);
  },
});
