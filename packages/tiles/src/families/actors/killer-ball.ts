import { actorFamily } from '../../board/family.ts';
import { actorFields } from './marble.ts';

/** It looks like a small ball. */
export const killerBall = actorFamily('killerBall', {
  doc: 'Follows the steering, twice as keenly as a marble, and shatters any that it touches.',
  attributes: actorFields,
  met: (_, other) => void other.send('shatter'),
});
