import { math, UsageError } from 'tickwork';

/** The built-in curves. An index here is also Geometry Dash's id for the curve. */
export const easingNames = [
  'linear',
  'easeInOut',
  'easeIn',
  'easeOut',
  'elasticInOut',
  'elasticIn',
  'elasticOut',
  'bounceInOut',
  'bounceIn',
  'bounceOut',
  'exponentialInOut',
  'exponentialIn',
  'exponentialOut',
  'sineInOut',
  'sineIn',
  'sineOut',
  'backInOut',
  'backIn',
  'backOut',
] as const;

/** The name of a built-in curve. */
export type Easing = (typeof easingNames)[number];

const DEFAULT_RATE = 2;

/** The fields that choose a curve, to spread into a component or an object kind. */
export const easingFields = {
  easing: { type: 'enum', options: easingNames, doc: 'How the change speeds up and slows down.' },
  easingRate: {
    type: 'f64',
    default: DEFAULT_RATE,
    doc: 'The power of an ease curve, or the period of an elastic one.',
  },
} as const;

type Curve = (t: number, rate: number) => number;

const OVERSHOOT = 1.70158;
const IN_OUT_OVERSHOOT = 2.5949097;

function inOut(curveIn: Curve): Curve {
  return (t, rate) => (t < 0.5 ? curveIn(2 * t, rate) / 2 : 1 - curveIn(2 - 2 * t, rate) / 2);
}

function mirrored(curve: Curve): Curve {
  return (t, rate) => 1 - curve(1 - t, rate);
}

function exponential(t: number): number {
  return math.pow(2, 10 * (t - 1));
}

function swing(t: number, period: number): number {
  return math.sin((2 * Math.PI * (t - period / 4)) / period);
}

function elasticIn(t: number, period: number): number {
  return t === 0 || t === 1 ? t : -exponential(t) * swing(t - 1, period);
}

function elasticOut(t: number, period: number): number {
  return t === 0 || t === 1 ? t : 1 + exponential(1 - t) * swing(t, period);
}

function hop(fromTop: number, top: number): number {
  return 7.5625 * fromTop * fromTop + top;
}

function bounceOut(t: number): number {
  if (t < 4 / 11) return hop(t, 0);
  if (t < 8 / 11) return hop(t - 6 / 11, 0.75);
  if (t < 10 / 11) return hop(t - 9 / 11, 0.9375);
  return hop(t - 21 / 22, 0.984375);
}

function sineIn(t: number): number {
  return t === 1 ? 1 : 1 - math.cos((Math.PI * t) / 2);
}

function backIn(overshoot: number): Curve {
  return (t) => t * t * (t + overshoot * (t - 1));
}

const CURVES: Record<Easing, Curve> = {
  linear: (t) => t,
  easeInOut: inOut(math.pow),
  easeIn: math.pow,
  easeOut: (t, rate) => math.pow(t, 1 / rate),
  elasticInOut: inOut(elasticIn),
  elasticIn,
  elasticOut,
  bounceInOut: inOut(mirrored(bounceOut)),
  bounceIn: mirrored(bounceOut),
  bounceOut,
  exponentialInOut: inOut(exponential),
  exponentialIn: (t) => (t === 0 ? 0 : exponential(t) - 0.001),
  exponentialOut: (t) => (t === 1 ? 1 : 1 - exponential(1 - t)),
  sineInOut: inOut(sineIn),
  sineIn,
  sineOut: (t) => math.sin((Math.PI * t) / 2),
  backInOut: inOut(backIn(IN_OUT_OVERSHOOT)),
  backIn: backIn(OVERSHOOT),
  backOut: mirrored(backIn(OVERSHOOT)),
};

const CURVES_BY_CELL = easingNames.map((name) => CURVES[name]);

/**
 * How far a change has come when `t` of its time has passed, with `t` kept from 0 to 1. A number
 * for `easing` is a cell of the `easing` column. A rate that is not positive counts as 2.
 *
 * As in Geometry Dash, `exponentialIn` and `exponentialInOut` miss their ends by up to 0.001.
 */
export function ease(easing: Easing | number, t: number, rate = DEFAULT_RATE): number {
  const curve = CURVES_BY_CELL[typeof easing === 'number' ? easing : easingNames.indexOf(easing)];
  if (!curve) {
    throw new UsageError(`There is no easing "${easing}". Use one of: ${easingNames.join(', ')}.`);
  }
  return curve(math.clamp(t, 0, 1), rate > 0 ? rate : DEFAULT_RATE);
}
