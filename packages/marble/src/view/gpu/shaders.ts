import { FLOW_STEPS, marks, materials } from './mesh.ts';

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

const VERTEX = `${HEADER}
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
flat out vec4 stuff;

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
  stuff = vec4(surface.x, marks & ${marks.deadly}, surface.zw / ${FLOW_STEPS}.0);
}`;

// Patterns are worked out, not sampled, so plain ground costs little where WebGL runs in software.
const PATTERNS = `
float scatter(vec2 cell) {
  vec3 mixed = fract(cell.xyx * 0.1031);
  mixed += dot(mixed, mixed.yzx + 33.33);
  return fract((mixed.x + mixed.y) * mixed.z);
}

float noise(vec2 at) {
  vec2 cell = floor(at);
  vec2 part = smoothstep(0.0, 1.0, at - cell);
  vec2 south = vec2(scatter(cell), scatter(cell + vec2(1.0, 0.0)));
  vec2 north = vec2(scatter(cell + vec2(0.0, 1.0)), scatter(cell + 1.0));
  vec2 row = mix(south, north, part.y);
  return mix(row.x, row.y, part.x);
}

/** 1 at whole numbers, and 0 from a width away. */
float seam(float at, float width) {
  return smoothstep(0.5 - width, 0.5, abs(fract(at) - 0.5));
}

struct Finish { vec4 color; vec3 normal; float gloss; float glow; };

void applyPattern(int material, inout Finish it) {
  vec2 at = place.xy;
  vec2 flow = stuff.zw;
  if (material == ${materials.water}) {
    at -= flow * time;
    vec2 ripple = sin(at.yx * 3.1 + 1.4 * sin(at * 1.7 + time) + time * vec2(1.3, -1.1));
    float crest = smoothstep(0.72, 1.0, 1.0 - abs(ripple.x + ripple.y) * 0.5);
    it.normal = normalize(it.normal + vec3(ripple * 0.07, 0.0));
    it.color += crest * vec4(0.09, 0.1, 0.08, 0.05);
    it.gloss = 0.5;
  } else if (material == ${materials.ice}) {
    float frost = noise(vec2(at.x + at.y, (at.x - at.y) * 0.25) * 3.0);
    it.color.rgb = mix(it.color.rgb, vec3(0.78, 0.93, 1.0), 0.2 + 0.3 * frost) + 0.12 * seam(frost * 2.0, 0.07);
    it.gloss = 0.7;
  } else if (material == ${materials.sand}) {
    float dune = sin(at.x * 9.0 + at.y * 5.0 + 2.0 * sin(at.y * 3.0));
    it.color.rgb *= vec3(1.0, 0.96, 0.86) * (0.86 + 0.05 * dune + 0.16 * scatter(floor(at * 28.0)));
  } else if (material == ${materials.acid}) {
    float swirl = noise(at * 2.5 + 0.5 * sin(at.yx * 2.0 + time));
    vec3 slime = mix(it.color.rgb, vec3(0.35, 0.9, 0.1), 0.35) * (0.65 + 0.4 * swirl);
    it.color.rgb = slime + seam(swirl * 2.0 - time * 0.25, 0.14) * vec3(0.25, 0.25, 0.05);
    it.gloss = it.glow = 0.45;
  } else if (material == ${materials.track}) {
    float speed = length(flow);
    vec2 ahead = speed > 0.0 ? flow / speed : vec2(1.0, 0.0);
    float aside = abs(fract(ahead.x * at.y - ahead.y * at.x) - 0.5);
    float chevron = 2.0 * (dot(at, ahead) - speed * time + aside * sign(speed) * 0.7);
    it.color.rgb = it.color.rgb * 0.6 + (it.color.rgb * 0.4 + 0.12) * smoothstep(0.2, 0.28, abs(fract(chevron) - 0.5));
  } else if (material == ${materials.trampoline}) {
    it.color.rgb = it.color.rgb * 0.85 + 0.25 * seam(length(fract(at) - 0.5) * 5.0, 0.25);
  } else if (material == ${materials.mottled}) {
    it.color.rgb *= 0.8 + 0.25 * noise(at * 5.0);
  } else if (material == ${materials.paved}) {
    vec2 stone = vec2(at.x * 2.0 + 0.5 * floor(at.y * 3.0), at.y * 3.0);
    it.color.rgb *= 0.88 + 0.14 * scatter(floor(stone)) - 0.25 * max(seam(stone.x, 0.06), seam(stone.y, 0.09));
  } else if (material == ${materials.planked}) {
    it.color.rgb *= 0.84 + 0.2 * noise(at * vec2(1.5, 20.0)) - 0.25 * seam(at.y * 3.0, 0.08);
  } else if (material == ${materials.field}) {
    float band = seam(place.z * 5.0 - time * 0.8 + 0.12 * sin((at.x + at.y) * 7.0 + time * 3.0), 0.2);
    it.color += band * vec4(0.2, 0.2, 0.2, 0.35);
    it.glow = 1.0;
  }
}`;

const FRAGMENT = `${HEADER}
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
uniform float charted;
in vec3 place;
in vec3 facing;
in vec4 ink;
in vec4 sunPlaceAndHaze;
flat in vec4 lines;
flat in vec4 stuff;
out vec4 result;
${PATTERNS}

/** Tints by height, and marks each half unit of it and each cell that kills. */
vec3 chart(vec3 color, vec3 pixel) {
  color = mix(color, place.z > 0.0 ? vec3(1.0, 0.95, 0.8) : vec3(0.05, 0.08, 0.2), 0.5 - 2.5 / (5.0 + abs(place.z)));
  float contour = 1.0 - min(1.0, abs(fract(place.z * 2.0 + 0.5) - 0.5) / (2.0 * pixel.z + 1e-6));
  if (pixel.z > 1e-4) color *= 1.0 - 0.5 * contour;
  if (stuff.y > 0.0) color = mix(color, vec3(0.9, 0.2, 0.25), 0.22 * seam(place.x + place.y, 0.12));
  return color;
}

void main() {
  vec3 pixel = fwidth(place);
  int material = int(stuff.x);
  Finish it = Finish(ink, normalize(facing), 0.0, 0.0);
  if (material == ${materials.wall}) it.color.rgb *= 1.0 - 0.1 * seam(place.z, 1.5 * pixel.z + 0.01);
  else if (material == ${materials.glossy}) it.gloss = 1.0;
  else if (material == ${materials.glowing}) it.glow = 1.0;
  else if (material == ${materials.ghost}) {
    float rim = 1.0 - dot(it.normal, normalize(eye - place));
    result = vec4(mix(ink.rgb, vec3(1.0), rim), 1.0) * (0.45 + 0.55 * rim);
    return;
  } else if (material > ${materials.ghost}) applyPattern(material, it);

  vec2 within = fract(place.xy);
  vec4 edges = lines * clamp(1.1 - vec4(1.0 - within.y, within.y, 1.0 - within.x, within.x) / (pixel.yyxx + 0.004), 0.0, 1.0);
  float line = max(max(edges.x, edges.y), max(edges.z, edges.w)) * gridStrength * clamp(1.4 - 6.0 * pixel.x, 0.0, 1.0);
  vec3 color = mix(it.color.rgb, it.color.rgb * 0.45 + 0.05, line);
  if (charted > 0.0) color = chart(color, pixel);

  vec3 sunPlace = sunPlaceAndHaze.xyz;
  vec2 offCentre = abs(sunPlace.xy - 0.5);
  float lit = max(textureLod(sunDepths, sunPlace, 0.0), clamp(max(offCentre.x, offCentre.y) * 12.0 - 5.0, 0.0, 1.0));
  vec3 light = skyColor * (0.84 + 0.16 * it.normal.z - 0.08 * it.normal.x) + sunColor * lit * max(dot(it.normal, sun), 0.0);
  vec3 toBall = ball.xyz - place;
  if (lampColor.r > 0.0) {
    vec3 toLamp = toBall + vec3(0.0, 0.0, 2.0);
    float squared = dot(toLamp, toLamp);
    light += lampColor * (0.4 + 0.6 * max(dot(it.normal, toLamp) * inversesqrt(squared), 0.0)) / (1.0 + 0.055 * squared);
  }
  // A spot straight under the ball shows where it will land.
  if (toBall.z > 0.6 * ball.w && it.normal.z > 0.3) light *= 0.6 + 0.4 * smoothstep(0.5 * ball.w, 1.25 * ball.w + 1e-4, length(toBall.xy));
  color *= mix(light, vec3(1.0), it.glow);
  if (it.gloss > 0.0) {
    vec3 toEye = normalize(eye - place);
    float rim = 1.0 - max(dot(it.normal, toEye), 0.0);
    float glint = pow(max(dot(it.normal, normalize(toEye + sun)), 0.0), 60.0);
    color += it.gloss * (glint * lit * (sunColor * 1.5 + lampColor * 0.4) + rim * rim * rim * skyColor * 0.6);
  }
  result = vec4(mix(color, hazeColor, sunPlaceAndHaze.w), 1.0) * min(it.color.a, 1.0);
}`;

/** Draws every material, lit. */
export const SCENE_SHADERS = [VERTEX, FRAGMENT] as const;
