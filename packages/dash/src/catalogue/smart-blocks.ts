import { plainKeys } from '../formats/codec.ts';
import type { KindEntry } from './kind.ts';

const options = {
  reference: { type: 'bool', doc: 'It only stands for a neighbour, and gets no design.' },
} as const;

/** What an editor's auto-build system fills with designs. In play they are nothing. */
export const smartKinds: readonly KindEntry[] = ['smartBlock', 'smartSlope', 'smartWideSlope'].map(
  (name, index) => ({
    id: 2895 + index,
    name,
    category: 'decoration',
    role: 'decoration',
    options,
    keys: plainKeys(options, { 157: 'reference' }),
  }),
);
