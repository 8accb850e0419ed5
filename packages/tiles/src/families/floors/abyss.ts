import { ground } from './ground.ts';

/** Marbles fall into it. */
export const abyss = ground('abyss', {
  doc: 'Marbles fall in, unless they jump over it or are shielded.',
  depth: 'abyss',
  under: (_, actor) => void actor.send('fall'),
});
