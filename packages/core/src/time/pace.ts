import { resource } from '../resources.ts';

/**
 * Game seconds per real second. Below 1 each tick's `dt` shrinks, which keeps slow motion smooth.
 * Above 1 the frame loop runs more ticks, so that no step is ever longer than usual.
 */
export const Pace = resource(
  'Pace',
  { scale: { type: 'f64', default: 1, min: 0.01, max: 100 } },
  { doc: 'Game seconds per real second.' },
);
