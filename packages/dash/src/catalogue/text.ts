import { plainKeys } from '../formats/codec.ts';
import type { KindEntry } from './kind.ts';

const options = { text: 'text' } as const;

/** Words that a level shows. */
export const textKind: KindEntry = {
  id: 914,
  name: 'text',
  category: 'decoration',
  role: 'decoration',
  options,
  keys: plainKeys(options, { 31: 'text' }),
};
