import { resource, system } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { EndReached, Happening, playSound, Soundscape } from 'tickwork/triggers';
import { Course } from './player/components.ts';
import { PlayOptions } from './player/options.ts';

const Announced = resource(
  'Announced',
  { coins: 'i32', outcome: Attempt.fields.outcome },
  { cosmetic: true, doc: 'What has had its sound already.' },
);

/** The sounds of the game itself, as against those that a level asks for. */
export const makeSounds = system('makeSounds', {
  stage: 'end',
  writes: [Announced, Soundscape],
  run({ world, resource, events }) {
    const announced = resource(Announced);
    const { coins } = resource(Course);
    if (coins > announced.coins) playSound(world, 'coin');
    announced.coins = coins;
    for (const { name } of events(Happening)) {
      if (name === 'checkpoint') playSound(world, 'checkpoint');
    }

    const { outcome } = resource(Attempt);
    if (outcome === announced.outcome) return;
    announced.outcome = outcome;
    const { audioOnDeath, silentDeath } = resource(PlayOptions);
    resource(Soundscape).outlivesDeath = audioOnDeath;
    if (outcome === 'died' && !silentDeath) playSound(world, 'death');
    const silent = events(EndReached).some((end) => end.silent);
    if (outcome === 'finished' && !silent) playSound(world, 'finish');
  },
});
