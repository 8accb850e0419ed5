export { motion } from './plugin.ts';

export { ease, easingFields, easingNames } from './easing.ts';
export type { Easing } from './easing.ts';

export { functionsByPlace, placeOfFunction } from './functions.ts';

export { keyframeFields, keyframeOptions } from './keyframes/fields.ts';
export { KeyframePath, PathPoint } from './keyframes/path.ts';

export { SliderCompleted } from './sliders/stepping.ts';
export { WaveSlider } from './sliders/wave.ts';
export {
  sawtoothSlider,
  sineSlider,
  SquareHandle,
  squareSlider,
  TriangleHandle,
  triangleSlider,
  WaveHandle,
} from './sliders/wave-handle.ts';
export type { WaveOptions } from './sliders/wave-handle.ts';
export { TargetHandle, TargetSlider, targetSlider } from './sliders/target.ts';
export type { EaseFunction, TargetOptions } from './sliders/target.ts';
export { PerlinHandle, PerlinSlider, perlinSlider } from './sliders/perlin.ts';
export type { PerlinOptions } from './sliders/perlin.ts';
export {
  delayTimer,
  DelayTimerHandle,
  periodicTimer,
  PeriodicTimerHandle,
  rateTimer,
  RateTimerHandle,
  SliderTimer,
} from './sliders/timer.ts';
export { Animator, animator, AnimatorHandle } from './sliders/animator.ts';
export type { AnimatorEnd, AnimatorOptions } from './sliders/animator.ts';

export { bind, BindingHandle } from './bindings/bind.ts';
export type { BindingOptions, BindingSource, BindingTarget } from './bindings/bind.ts';
export { CallBinding, FieldBinding } from './bindings/components.ts';

export {
  booleanCascade,
  Cascade,
  CascadeHandle,
  functionCascade,
  numberCascade,
} from './cascade.ts';
export type { CascadeValue } from './cascade.ts';
