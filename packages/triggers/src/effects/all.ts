import type { AnyTrigger } from '../engine/trigger.ts';
import { motionBlur } from './motion-blur.ts';
import { shader } from './shader.ts';
import { shockLine, shockWave } from './shock.ts';
import {
  bulge,
  chromatic,
  chromaticGlitch,
  editColor,
  glitch,
  greyScale,
  hue,
  invertColor,
  lensCircle,
  pinch,
  pixelate,
  radialBlur,
  sepia,
  splitScreen,
} from './simple.ts';

export const effectTriggers: readonly AnyTrigger[] = [
  shader,
  shockWave,
  shockLine,
  glitch,
  chromatic,
  chromaticGlitch,
  pixelate,
  lensCircle,
  radialBlur,
  motionBlur,
  bulge,
  pinch,
  greyScale,
  sepia,
  invertColor,
  hue,
  editColor,
  splitScreen,
];
