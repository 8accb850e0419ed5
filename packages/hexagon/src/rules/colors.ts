import { system, withDefaults } from 'tickwork';
import type { PartialValues, World } from 'tickwork';
import { channelOf, darkened, pureHue, rgba } from './color.ts';
import type { Rgba } from './color.ts';
import { isRunning } from './logic.ts';
import { Difficulty, Palette } from './state.ts';
import { Style, StylePhase } from './style.ts';
import type { ColorRecipe } from './style.ts';
import { FRAMES_PER_SECOND } from './units.ts';

/** Divides the dark main colour of a cap, and an odd sector. */
export const SHADE = 1.4;

const fixedColors = new WeakMap<ColorRecipe, Rgba>();

function fixedColor(recipe: ColorRecipe): Rgba {
  let color = fixedColors.get(recipe);
  if (color === undefined) {
    color = Number.parseInt(recipe.value.slice(1), 16) * 256 + recipe.alpha;
    fixedColors.set(recipe, color);
  }
  return color;
}

/** Each channel wraps round, which styles are made to look right with. */
function wrappingSum(one: Rgba, other: Rgba): Rgba {
  return (((one & 0x7f7f7f7f) + (other & 0x7f7f7f7f)) ^ ((one ^ other) & 0x80808080)) >>> 0;
}

function baseColor(recipe: ColorRecipe, styleHue: number): Rgba {
  const { source, hueShift, divisor } = recipe;
  if (source === 'fixed' || source === 'main') return fixedColor(recipe);
  const hue = pureHue(styleHue + hueShift);
  if (source === 'hue') return hue;
  if (source === 'darkHue') return darkened(hue, divisor);
  return wrappingSum(fixedColor(recipe), divisor === 0 ? 255 : darkened(hue, divisor));
}

/** What a recipe gives at this moment. */
export function mix(world: World, given: ColorRecipe): Rgba {
  const recipe = given.source === 'main' ? world.resource(Style).main : given;
  const { hue, pulse } = world.resource(StylePhase);
  const base = baseColor(recipe, hue);
  const { red, green, blue, alpha } = recipe.pulse;
  return rgba(
    channelOf(base, 0) + red * pulse,
    channelOf(base, 1) + green * pulse,
    channelOf(base, 2) + blue * pulse,
    channelOf(base, 3) + alpha * pulse,
  );
}

/** The colour of a sector of the background. It is clear if the style has none. */
export function backgroundColor(world: World, index: number, swapping = true): Rgba {
  const { background, swapTime, backgroundOffset } = world.resource(Style);
  const { length } = background;
  if (length === 0) return 0;
  const swaps = swapping ? Math.floor(world.resource(StylePhase).swap / (swapTime / 2)) : 0;
  const place = ((index + swaps + backgroundOffset) % length) | 0;
  return mix(world, background[(place + length) % length]);
}

/** The colour of the centre. */
export function capColor(world: World, swapping = true): Rgba {
  const { capMode, capIndex, cap, main } = world.resource(Style);
  if (capMode === 'background') return backgroundColor(world, capIndex, swapping);
  if (capMode === 'own') return mix(world, cap);
  return darkened(mix(world, main), capMode === 'main' ? 1 : SHADE);
}

function fillPalette(world: World): void {
  const style = world.resource(Style);
  const palette = world.resource(Palette);
  palette.main = mix(world, style.main);
  palette.player = mix(world, style.player);
  palette.text = mix(world, style.text);
  palette.wall = mix(world, style.wall);
  palette.cap = capColor(world);
}

/** Takes a style in place of the present one, and starts its animations from the beginning. */
export function setStyle(world: World, values: PartialValues<typeof Style.fields>): void {
  const style = Object.assign(world.resource(Style), withDefaults(Style.fields, values));
  Object.assign(world.resource(StylePhase), { hue: style.hueMin, pulse: 0, swap: 0 });
  fillPalette(world);
}

/** Works out the colours that this tick's scripts and walls will read. */
export const mixColors = system('mixColors', {
  stage: 'input',
  writes: [Palette],
  run: ({ world }) => fillPalette(world),
});

/** Moves the hue, the colours' pulse and the swapping of the sectors. */
export const animateStyle = system('animateStyle', {
  stage: 'motion',
  writes: [Style, StylePhase],
  run({ world, resource, dt }) {
    if (!isRunning(world)) return;
    const style = resource(Style);
    const phase = resource(StylePhase);
    const frames = dt * FRAMES_PER_SECOND;
    const hurried = frames * resource(Difficulty).style;

    phase.swap += hurried;
    if (phase.swap > style.swapTime) phase.swap = 0;

    phase.hue += style.hueIncrement * hurried;
    const low = phase.hue < style.hueMin;
    if (low || phase.hue > style.hueMax) {
      phase.hue = low === style.huePingPong ? style.hueMin : style.hueMax;
      if (style.huePingPong) style.hueIncrement *= -1;
    }

    phase.pulse += style.pulseIncrement * frames;
    if (phase.pulse < style.pulseMin || phase.pulse > style.pulseMax) {
      phase.pulse = phase.pulse < style.pulseMin ? style.pulseMin : style.pulseMax;
      style.pulseIncrement *= -1;
    }
  },
});
