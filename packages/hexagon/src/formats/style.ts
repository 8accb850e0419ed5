import { math } from 'tickwork';
import type { PartialValues } from 'tickwork';
import type { ColorRecipe, Style } from '../rules/style.ts';
import type { Entry } from './json.ts';

type StyleValues = PartialValues<typeof Style.fields>;

/** The key in a style file of each of our numbers. */
const NUMBERS = {
  hueMin: 'hue_min',
  hueMax: 'hue_max',
  hueIncrement: 'hue_increment',
  pulseMin: 'pulse_min',
  pulseMax: 'pulse_max',
  pulseIncrement: 'pulse_increment',
  swapTime: 'max_swap_time',
  depth: '3D_depth',
  depthSkew: '3D_skew',
  depthSpacing: '3D_spacing',
  depthPerspective: '3D_perspective_multiplier',
  depthDarken: '3D_darken_multiplier',
  depthAlphaDivisor: '3D_alpha_multiplier',
  depthAlphaFalloff: '3D_alpha_falloff',
  depthPulseMin: '3D_pulse_min',
  depthPulseMax: '3D_pulse_max',
  depthPulseSpeed: '3D_pulse_speed',
} as const satisfies Partial<Record<keyof StyleValues, string>>;

const BLACK = [0, 0, 0, 255];
const WHITE = [255, 255, 255, 255];

function fixed(channels: readonly number[]): Pick<ColorRecipe, 'value' | 'alpha'> {
  const [red = 0, green = 0, blue = 0, alpha = 0] = channels.map((channel) => channel & 255);
  const digits = ((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0');
  return { value: `#${digits}`, alpha };
}

function sourceOf(entry: Entry): Pick<ColorRecipe, 'source' | 'divisor'> {
  if (!entry.flag('dynamic')) return { source: 'fixed', divisor: 1 };
  if (entry.flag('main')) return { source: 'hue', divisor: 1 };
  if (entry.flag('dynamic_offset')) {
    return { source: 'addedHue', divisor: entry.number('offset') ?? 0 };
  }
  return { source: 'darkHue', divisor: entry.number('dynamic_darkness') ?? 1 };
}

function readColor(entry: Entry, usual = BLACK): ColorRecipe {
  const given = (key: string, otherwise: number[]): number[] =>
    entry.raw(key) === undefined ? otherwise : entry.numbers(key);
  const [red = 0, green = 0, blue = 0, alpha = 0] = given('pulse', BLACK).map(Math.trunc);
  return {
    ...sourceOf(entry),
    ...fixed(given('value', usual)),
    hueShift: entry.number('hue_shift') ?? 0,
    pulse: { red, green, blue, alpha },
  };
}

function readCap(style: Entry): StyleValues {
  const given = style.raw('cap_color');
  if (given === 'main') return { capMode: 'main' };
  if (given === 'main_darkened') return { capMode: 'darkMain' };
  const cap = typeof given === 'object' && !Array.isArray(given) && style.entry('cap_color');
  if (!cap) return {};
  if (cap.flag('legacy') === false) return { capMode: 'own', cap: readColor(cap, WHITE) };
  return { capIndex: math.clamp(cap.number('index') ?? 0, -1e6, 1e6) | 0 };
}

/** The values of one of a pack's `Styles/*.json`. */
export function readStyle(style: Entry): StyleValues {
  const color = (key: string): ColorRecipe | undefined => {
    const entry = style.entry(key);
    return entry && readColor(entry);
  };
  const override = fixed(style.numbers('3D_override_color'));
  const values = {
    ...Object.fromEntries(Object.entries(NUMBERS).map(([name, key]) => [name, style.number(key)])),
    huePingPong: style.flag('hue_ping_pong'),
    main: color('main') ?? fixed(BLACK),
    player: color('player_color'),
    text: color('text_color'),
    wall: color('wall_color'),
    background: style.entries('colors').map((entry) => readColor(entry)),
    depthColor: override.alpha === 0 ? undefined : { source: 'fixed', ...override },
    ...readCap(style),
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}
