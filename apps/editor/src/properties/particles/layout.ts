import type { FieldLayout, FormLayout } from 'tickwork/level';

/** The fields of each tab. */
export const PARTICLE_TABS = {
  Motion: `mode count rate duration life angle speed spreadX spreadY gravityX gravityY outward around
    startRadius endRadius relativeRadius orbit`,
  Visual: `startOpacity endOpacity startSize endSize relativeSize startSpin endSpin relativeSpin
    startRed startGreen startBlue linkStartColor endRed endGreen endBlue linkEndColor`,
  Extra: `anchor colors blending fadeIn fadeOut friction sizeFriction spinFriction respawn
    startsFacing keepsFacing quickStart ordered`,
  Image: 'image',
};

const inMode = (mode: string, names: string): [string, FieldLayout][] =>
  names.split(' ').map((name) => [name, { when: { mode: [mode] } }]);

export const particleLayout: FormLayout = {
  fields: Object.fromEntries([
    ...inMode('gravity', 'speed spreadX spreadY gravityX gravityY outward around friction'),
    ...inMode('radius', 'startRadius endRadius relativeRadius orbit'),
  ]),
};
