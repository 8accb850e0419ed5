import { component } from './component.ts';

/** What `world.freeze()` gives every entity. `not(Frozen)` queries only what came afterwards. */
export const Frozen = component('Frozen', {}, { freezes: true, doc: 'Part of the frozen level.' });
