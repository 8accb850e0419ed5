import { service } from 'tickwork';

/** How much one person wants drawn. It is no part of the world's state, and outlasts a restore. */
export const Detail = service('Detail', () => ({
  /** Leaves out the sprites that are marked `highDetail`. */
  low: false,
}));
