import { FLOW_STEPS, marks, materials } from './mesh.ts';
import { NOISE, patterns } from './patterns.ts';

const HEADER = `#version 300 es
precision highp float;`;

/** Draws depths alone, as the sun sees them. */
export const SHADOW_SHADERS = [
  `${HEADER}
in vec3 position;
uniform mat4 toSun;
void main() { gl_Position = toSun * vec4(position, 1.0); }`,
  `${HEADER}
void main() {}`,
] as const;

/** Places a vertex for any material. */
export const VERTEX_SHADER = `${HEADER}
in vec3 position;
in vec4 normal;
in vec4 color;
in vec4 surface;
uniform mat4 toClip;
uniform mat4 toSun;
uniform vec3 eye;
uniform vec4 hazeRange;
out vec3 place;
out vec3 facing;
out vec4 ink;
out vec4 sunPlaceAndHaze;
flat out vec4 lines;
flat out vec2 flow;
flat out float deadly;

void main() {
  gl_Position = toClip * vec4(position, 1.0);
  place = position;
  facing = normal.xyz;
  ink = color;
  // Fog thickens with distance from the eye, and mist with depth below the player.
  vec2 hazes = (vec2(distance(position, eye), position.z) - hazeRange.xz) / (hazeRange.yw - hazeRange.xz);
  float haze = 1.0 - (1.0 - clamp(hazes.x, 0.0, 1.0)) * (1.0 - 0.55 * clamp(hazes.y, 0.0, 1.0));
  sunPlaceAndHaze = vec4((toSun * vec4(position + 0.03 * facing, 1.0)).xyz * 0.5 + 0.5, haze);
  int marks = int(surface.y);
  lines = sign(vec4(marks & ivec4(${marks.north}, ${marks.south}, ${marks.east}, ${marks.west})));
  flow = surface.zw / ${FLOW_STEPS}.0;
  deadly = float(marks & ${marks.deadly});
}`;

const GRID = `
  vec2 within = fract(place.xy);
  vec4 gaps = vec4(1.0 - within.y, within.y, 1.0 - within.x, within.x) / (pixel.yyxx + 0.004);
  vec4 edges = lines * clamp(1.1 - gaps, 0.0, 1.0);
  float line = max(max(edges.x, edges.y), max(edges.z, edges.w)) * clamp(1.4 - 6.0 * pixel.x, 0.0, 1.0);
  color = mix(color, color * 0.45 + 0.05, line * gridStrength);`;

// Contours lie between the heights that flat ground usually has.
const CHART = `
  vec3 extreme = place.z > 0.0 ? vec3(1.0, 0.95, 0.8) : vec3(0.05, 0.08, 0.2);
  color = mix(color, extreme, 0.55 - 1.65 / (3.0 + abs(place.z)));
  float contour = 1.0 - min(1.0, abs(fract(place.z * 2.0) - 0.5) / (2.0 * pixel.z + 1e-6));
  if (pixel.z > 1e-4) color *= 1.0 - 0.5 * contour;
  if (deadly > 0.0) color = mix(color, vec3(0.9, 0.2, 0.25), 0.22 * seam(place.x + place.y, 0.12));`;

const SUNLIGHT = `
  vec3 sunPlace = sunPlaceAndHaze.xyz;
  vec2 offCentre = abs(sunPlace.xy - 0.5);
  float lit = max(textureLod(sunDepths, sunPlace, 0.0), clamp(max(offCentre.x, offCentre.y) * 12.0 - 5.0, 0.0, 1.0));
  vec3 light = skyColor * (0.84 + 0.16 * normal.z - 0.08 * normal.x) + sunColor * lit * max(dot(normal, sun), 0.0);
  vec3 toBall = ball.xyz - place;`;

const LAMPLIGHT = `
  vec3 toLamp = toBall + vec3(0.0, 0.0, 2.0);
  float squared = dot(toLamp, toLamp);
  light += lampColor * (0.4 + 0.6 * max(dot(normal, toLamp) * inversesqrt(squared), 0.0)) / (1.0 + 0.055 * squared);`;

// A spot straight under the ball shows where it will land.
const SPOT = `
  float spot = 1.0 - smoothstep(0.5 * ball.w, 1.25 * ball.w + 1e-4, length(toBall.xy));
  light *= 1.0 - 0.4 * spot * step(0.6 * ball.w, toBall.z);`;

const SHINE = `
  vec3 toEye = normalize(eye - place);
  float rim = 1.0 - max(dot(normal, toEye), 0.0);
  float glint = pow(max(dot(normal, normalize(toEye + sun)), 0.0), 60.0);
  color += gloss * (glint * lit * (sunColor * 1.5 + lampColor * 0.4) + rim * rim * rim * skyColor * 0.6);`;

const UNLIT: readonly number[] = [materials.glowing, materials.ghost, materials.field];
const NEVER_GROUND: readonly number[] = [...UNLIT, materials.wall, materials.glossy];

/**
 * Each material has a shader with only what it needs, because where WebGL runs in software a
 * fragment pays for the branches that it does not take.
 */
export function fragmentShader(material: number, hasLamp: boolean, isChart: boolean): string {
  const pattern = patterns[material] ?? '';
  const isLit = !UNLIT.includes(material);
  const isGround = !NEVER_GROUND.includes(material);
  const steps = [
    isGround && material !== materials.water && GRID,
    isGround && isChart && CHART,
    isLit && SUNLIGHT,
    isLit && hasLamp && LAMPLIGHT,
    isGround && SPOT,
    isLit && 'color *= mix(light, vec3(1.0), glow);',
    pattern.includes('gloss') && SHINE,
  ];
  return `${HEADER}
uniform highp sampler2DShadow sunDepths;
uniform vec3 eye;
uniform vec3 sun;
uniform vec3 sunColor;
uniform vec3 skyColor;
uniform vec3 lampColor;
uniform vec3 hazeColor;
uniform vec4 ball;
uniform float time;
uniform float gridStrength;
in vec3 place;
in vec3 facing;
in vec4 ink;
in vec4 sunPlaceAndHaze;
flat in vec4 lines;
flat in vec2 flow;
flat in float deadly;
out vec4 result;
${NOISE}

void main() {
  vec3 pixel = fwidth(place);
  vec2 at = place.xy;
  vec4 paint = ink;
  vec3 normal = normalize(facing);
  float gloss = 0.0;
  float glow = 0.0;
  { ${pattern} }
  vec3 color = paint.rgb;
  ${steps.filter(Boolean).join('\n')}
  result = vec4(mix(color, hazeColor, sunPlaceAndHaze.w), 1.0) * min(paint.a, 1.0);
}`;
}
