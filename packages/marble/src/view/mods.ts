import type { Mod } from '../state/balls.ts';

/** What each mod is called, and the colour of its pill. */
export const modLooks: Readonly<Record<Mod, { readonly label: string; readonly color: number }>> = {
  speed: { label: 'Speed', color: 0xffa21f },
  jump: { label: 'High jump', color: 0x4be37a },
  spike: { label: 'Spikes', color: 0xc9d2e0 },
  glass: { label: 'Glass', color: 0xbfeaff },
  dizzy: { label: 'Dizzy', color: 0xd96bff },
  frozen: { label: 'Frozen', color: 0x6fd5ff },
  float: { label: 'Float', color: 0x3d8bff },
  extraLife: { label: 'Extra life', color: 0xffd93b },
  small: { label: 'Small', color: 0xff8fc0 },
  large: { label: 'Large', color: 0xb5824a },
  nitro: { label: 'Nitro', color: 0xff5230 },
};
