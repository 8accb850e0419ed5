import { resource } from 'tickwork';

/** Layers beyond those of sprites, which stand for the other stages of a frame. */
export const frameLayers = { background: -1000, foreground: 1000, overlay: 1001 } as const;

const layer = { type: 'i16', min: frameLayers.background, max: frameLayers.overlay } as const;

/** Which part of the picture the screen effects change. */
export const EffectRange = resource(
  'EffectRange',
  {
    lowestLayer: { ...layer, default: layer.min, doc: '-1000 takes in the background.' },
    highestLayer: {
      ...layer,
      default: layer.max,
      doc: '1000 takes in what is drawn after the sprites, and 1001 the overlay.',
    },
    noPlayerParticles: { type: 'bool', doc: "Asks the game to leave out its players' particles." },
  },
  { cosmetic: true, doc: 'Which part of the picture the screen effects change.' },
);
