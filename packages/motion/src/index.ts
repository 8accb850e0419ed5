export { ease, easingFields, easingNames } from './easing.ts';
export type { Easing } from './easing.ts';
