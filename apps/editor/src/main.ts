import { kits } from 'tickwork/kits';
import type { KitEntry } from 'tickwork/level';
import { mount } from './mount.tsx';

/** The starter is no kit of the library's, and has no editing of its own. */
const starter: KitEntry = {
  name: 'flail',
  reads: "the starter game's levels",
  load: async () => (await import('../../starter/src/kit.ts')).flail,
  loadView: async () => (await import('../../starter/src/view/index.ts')).view,
};

// For the browser's console.
Object.assign(globalThis, { app: mount([...kits, starter]) });
