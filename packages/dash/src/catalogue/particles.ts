import { Emitter } from 'tickwork/scene';
import { emitterKeys } from '../formats/particle-keys.ts';
import type { KindEntry } from './kind.ts';

/** An emitter of particles. */
export const particlesKind: KindEntry = {
  id: 2065,
  name: 'particles',
  category: 'decoration',
  role: 'decoration',
  doc: Emitter.doc,
  options: Emitter.fields,
  component: Emitter,
  keys: emitterKeys,
};
