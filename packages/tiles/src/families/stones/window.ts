import { stoneFamily } from '../../board/family.ts';
import { crumble, vanish } from './breakable.ts';

const BREAKS_GLASS = 25;
const BREAKS_MARBLE = 35;

/** A pane that a fast marble smashes. */
export const pane = stoneFamily('window', {
  doc: 'A very hard hit smashes it, and a harder one the marble too.',
  clear: true,
  alarm: vanish,
  hit(stone, { actor, speed }) {
    if (stone.state !== 'idle') return;
    if (speed * actor.mass > BREAKS_MARBLE) actor.send('shatter');
    if (speed * actor.mass > BREAKS_GLASS) crumble(stone);
  },
});
