import { Pace } from 'tickwork';
import { trigger } from '../engine/trigger.ts';

/** Changes how fast the whole game runs. */
export const timeWarp = trigger('timeWarp', {
  doc: 'Slows the whole game down or speeds it up, from the next tick on.',
  fields: {
    scale: { type: 'f64', default: 1, min: 0.1, max: 2, doc: 'Game seconds per real second.' },
  },
  fire({ scale }, { world }) {
    world.resource(Pace).scale = scale;
  },
});
