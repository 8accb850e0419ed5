import { describe, expect, it } from 'vitest';
import { ease, easingNames } from './easing.ts';

describe('ease', () => {
  it.each([
    ['linear', 0.25, 2, 0.25],
    ['easeInOut', 0.75, 3, 0.9375],
    ['easeIn', 0.5, 3, 0.125],
    ['easeOut', 0.25, 2, 0.5],
    ['elasticInOut', 0.25, 1, -1 / 64],
    ['elasticIn', 0.5, 1, -1 / 32],
    ['elasticOut', 0.5, 1, 1 + 1 / 32],
    ['bounceInOut', 5 / 22, 2, 0.125],
    ['bounceIn', 2 / 11, 2, 0.0625],
    ['bounceOut', 2 / 11, 2, 0.25],
    ['bounceOut', 21 / 22, 2, 0.984375],
    ['exponentialInOut', 0.25, 2, 1 / 64],
    ['exponentialInOut', 1, 2, 1 - 1 / 2048],
    ['exponentialIn', 1, 2, 0.999],
    ['exponentialOut', 0.2, 2, 0.75],
    ['sineInOut', 1 / 3, 2, 0.25],
    ['sineIn', 2 / 3, 2, 0.5],
    ['sineOut', 1 / 3, 2, 0.5],
    ['backInOut', 0.25, 2, -0.09968185625],
    ['backIn', 0.5, 2, -0.0876975],
    ['backOut', 0.5, 2, 1.0876975],
  ])('gives %s at %d with rate %d', (name, t, rate, expected) => {
    expect(ease(name, t, rate)).toBeCloseTo(expected, 12);
    expect(ease(easingNames.indexOf(name), t, rate)).toBe(ease(name, t, rate));
  });

  it.each(easingNames.filter((name) => !name.startsWith('exponentialIn')))(
    'runs %s from exactly 0 to exactly 1, and stays there',
    (name) => {
      expect([-1, 0, 1, 2].map((t) => Math.abs(ease(name, t)))).toEqual([0, 0, 1, 1]);
    },
  );

  it('takes a rate that is not positive as 2', () => {
    expect(ease('easeIn', 0.5, 0)).toBeCloseTo(0.25, 12);
    expect(ease('easeIn', 0.5, -1)).toBeCloseTo(0.25, 12);
  });

  it('names an unknown easing', () => {
    expect(() => ease('wobble', 0.5)).toThrow(/no easing "wobble"/);
    expect(() => ease(19, 0.5)).toThrow(/no easing "19"/);
  });
});
