import type { Values } from 'tickwork';
import type { ScreenEffectName, screenEffects } from 'tickwork/scene';

export interface Program<State = Readonly<Record<string, unknown>>> {
  isOn(state: State): boolean;
  /** It flashes, shakes or swims, so reduced motion leaves it out. */
  readonly restless?: true;
  /** Sets `c`, the premultiplied colour at `p`. Each field of the state is a float uniform. */
  readonly glsl: string;
}

/**
 * What the programs may use. Points are in screen heights from the middle, and `edge` is the top
 * right corner. `shade` is the colour of the effect's channel, with an alpha of 0 if it has none.
 */
export const PRELUDE = `
uniform sampler2D picture;
uniform vec2 edge, focus, scroll;
uniform vec4 shade;
uniform float time, zoom, aimed;
in vec2 place;
out vec4 c;
const float TAU = 6.2831853;
vec4 at(vec2 p) { return textureLod(picture, p / edge * .5 + .5, 0.); }
float noise(float a, float b) { return fract(sin(a * 12.99 + mod(b, 97.) * 78.23) * 43758.5) * 2. - 1.; }
float ramp(float width, float x) { return smoothstep(0., max(width, 1e-4), x); }
vec4 parted(vec2 p, vec2 by) {
  vec4 r = at(p - by), g = at(p), b = at(p + by);
  return vec4(r.r, g.g, b.b, max(g.a, max(r.a, b.a)));
}`;

/** From `behind` the front and `far` from the start, to how far the picture is `bent`. */
const RIPPLE = `
float u = behind / max(thickness * .25, 1e-4);
float bent = sin(u * TAU / max(waveWidth, .01)) * strength * .04;
bent *= ramp(fadeIn * .5, u) * ramp(fadeOut * .5, 1. - u);
if (maxSize > 0.) bent *= ramp(maxSize * .5, maxSize - far);`;

/** Averages the picture from `p + start` along `streak`. */
const BLUR = `
vec4 sum = vec4(0);
float total = 0., jitter = noise(p.x * 31., p.y * 17.) * .5 + .5;
for (float i = 0.; i < 12.; i++) {
  float t = mix(start, 1., (i + jitter) / 12.), weight = 1. - min(fade, 1.) * abs(t);
  sum += at(p + streak * t) * weight;
  total += weight;
}
sum /= total;
sum += shade * sum.a * (1. - sum.a);
float share = clamp(intensity, 0., 1.);
c = emptyOnly > 0. ? c + sum * share * (1. - c.a) : mix(c, sum, share);`;

const hasAmount = ({ amount }: { amount: number }): boolean => amount !== 0;
const hasAxis = ({ x, y }: { x: number; y: number }): boolean => x !== 0 || y !== 0;
const isUnderWay = ({ strength, travelled }: { strength: number; travelled: number }): boolean =>
  strength !== 0 && travelled > 0;

export const programs: {
  readonly [N in ScreenEffectName]: Program<Values<(typeof screenEffects)[N]['fields']>>;
} = {
  shockWave: {
    isOn: isUnderWay,
    restless: true,
    glsl: `
float far = max(distance(p, focus), 1e-5);
float behind = invert > 0. ? far - outer + travelled : travelled - far;
${RIPPLE}
bent *= ramp(.05, far - inner * invert);
c = at(p + (p - focus) / far * bent);`,
  },
  shockLine: {
    isOn: isUnderWay,
    restless: true,
    glsl: `
vec2 way = vec2(1. - vertical, vertical) * (1. - 2. * flip);
float far = dot(p - focus, way);
if (dual > 0.) way *= sign(far), far = abs(far);
else if (aimed == 0.) far += abs(dot(edge, way));
float behind = travelled - far;
${RIPPLE}
c = at(p + way * bent * (1. - 2. * invert) * step(0., far));`,
  },
  glitch: {
    isOn: ({ strength }) => strength !== 0,
    restless: true,
    glsl: `
float beat = floor(time * speed * 15.), size = strength * zoom;
float slice = floor(p.y / max(sliceHeight * zoom * .1, 1e-3) + noise(1., beat));
p.x += noise(slice, beat) * sliceOffset * size * .1;
c = parted(p, vec2(noise(2., beat) * colorOffsetX, noise(3., beat) * colorOffsetY) * size * .02);`,
  },
  chromatic: { isOn: hasAxis, glsl: 'c = parted(p, vec2(x, y) * zoom / 160.);' },
  chromaticGlitch: {
    isOn: ({ strength, colorOffset, lineStrength, lineThickness }) =>
      strength !== 0 || colorOffset !== 0 || lineStrength * lineThickness !== 0,
    restless: true,
    glsl: `
float row = (p.y + scroll.y * scrolls) / zoom, phase = time * speed;
p.x += sin((row * 4. / max(segmentHeight, .01) + phase) * TAU) * strength * zoom * .01;
c = parted(p, vec2(colorOffset * zoom * .01, 0));
if (fract(row * 40. + phase) < lineThickness * .5) c.rgb *= 1. - clamp(lineStrength * .2, 0., 1.);`,
  },
  pixelate: {
    isOn: ({ x, y }) => x > 1 || y > 1,
    glsl: `
vec2 size = max(vec2(x, y), 1.) * zoom / 320., shift = scroll * snapGrid;
vec2 cell = (p + shift) / size, within = fract(cell) - .5;
vec2 rim = sign(within) * max(abs(within) - .4, 0.) * 5. * (1. - hardEdges);
c = at(mix(p, (floor(cell) + .5 + rim) * size - shift, greaterThan(vec2(x, y), vec2(1))));`,
  },
  radialBlur: {
    isOn: ({ size, intensity }) => size !== 0 && intensity > 0,
    restless: true,
    glsl: `vec2 streak = (focus - p) * size * .2; float start = 0.; ${BLUR}`,
  },
  motionBlur: {
    isOn: ({ x, y, paceX, paceY, intensity }) =>
      intensity > 0 && Math.abs(x * paceX) + Math.abs(y * paceY) > 0.001,
    restless: true,
    glsl: `vec2 streak = vec2(x * paceX, y * paceY) * zoom / 32.; float start = -dual; ${BLUR}`,
  },
  bulge: {
    isOn: hasAmount,
    restless: true,
    glsl: `
float near = 1. - ramp(radius * zoom, distance(p, focus));
c = at(focus + (p - focus) / max(1. + amount * near, .1));`,
  },
  pinch: {
    isOn: (state) => hasAxis(state) && state.modifier !== 0,
    restless: true,
    glsl: `
float near = 1. - ramp(radius * zoom, distance(p, focus));
c = at(focus + (p - focus) * (1. + vec2(x, y) * modifier * near * near));`,
  },
  greyScale: {
    isOn: hasAmount,
    glsl: `
float grey = dot(c.rgb, luminance > 0. ? vec3(.299, .587, .114) : vec3(1. / 3.));
c.rgb = mix(c.rgb, grey * mix(vec3(1), shade.rgb, shade.a), amount);`,
  },
  sepia: {
    isOn: hasAmount,
    glsl: 'c.rgb = mix(c.rgb, c.rgb * mat3(.393, .769, .189, .349, .686, .168, .272, .534, .131), amount);',
  },
  invertColor: {
    isOn: hasAmount,
    restless: true,
    glsl: `
vec3 share = vec3(red, green, blue) * amount;
c.rgb = mix(c.rgb, c.a - c.rgb, limit > 0. ? clamp(share, 0., 1.) : share);`,
  },
  hue: {
    isOn: ({ turn }) => turn % 360 !== 0,
    glsl: `
vec3 axis = vec3(.57735), grey = axis * dot(axis, c.rgb);
c.rgb = grey + (c.rgb - grey) * cos(radians(turn)) + cross(axis, c.rgb) * sin(radians(turn));`,
  },
  editColor: {
    isOn: ({ red, green, blue, addRed, addGreen, addBlue }) =>
      red !== 1 || green !== 1 || blue !== 1 || addRed !== 0 || addGreen !== 0 || addBlue !== 0,
    restless: true,
    glsl: 'c.rgb = c.rgb * vec3(red, green, blue) + vec3(addRed, addGreen, addBlue) * c.a;',
  },
  lensCircle: {
    isOn: ({ strength }) => strength > 0,
    glsl: `
float far = distance(p, focus) / length(edge) / zoom, clear = max(size - fade, 0.);
c = mix(c, vec4(shade.rgb, 1), ramp(size - clear, far - clear) * min(strength, 1.));`,
  },
  splitScreen: {
    isOn: hasAxis,
    glsl: 'c = at((fract((p / edge * .5 + .5) * (1. + abs(vec2(x, y)))) * 2. - 1.) * edge);',
  },
};
