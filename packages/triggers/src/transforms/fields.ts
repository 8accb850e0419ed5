import { seconds } from '../engine/targets.ts';

/** Far beyond any level, and small enough that sums and products stay finite. */
export const FURTHEST = 1e9;

export const distance = { type: 'f64', min: -FURTHEST, max: FURTHEST, unit: 'units' } as const;
export const angle = { type: 'f64', min: -1e9, max: 1e9, unit: 'degrees' } as const;
export const amount = { type: 'f64', min: -1e6, max: 1e6 } as const;
export const factor = { ...amount, default: 1 } as const;

/** The duration of something that goes on until it is stopped. */
export const FOR_EVER = -1;

export const openDuration = {
  ...seconds,
  doc: 'With -1, it goes on until it is stopped.',
} as const;
