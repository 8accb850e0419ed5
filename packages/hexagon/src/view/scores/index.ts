import { gyre } from './gyre.ts';
import { prism } from './prism.ts';
import { undertow } from './undertow.ts';

/** The kit's own songs, by the names that levels know them by. Each loops. */
export const songs = { Gyre: gyre, Undertow: undertow, Prism: prism };
