import { materials } from './mesh.ts';

/** Functions that patterns may call. */
export const NOISE = `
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
}`;

/**
 * What each material does to a fragment's `paint`, `normal`, `gloss` and `glow`. It may read `at`,
 * which is its place on the map, and `pixel`, the size of a pixel along each axis.
 */
export const patterns: Readonly<Record<number, string>> = {
  [materials.wall]: 'paint.rgb *= 1.0 - 0.1 * seam(place.z, 1.5 * pixel.z + 0.01);',
  [materials.glossy]: 'gloss = 1.0;',
  [materials.ghost]: `
    float rim = 1.0 - dot(normal, normalize(eye - place));
    paint = vec4(mix(paint.rgb, vec3(1.0), rim), 0.45 + 0.55 * rim);`,
  [materials.water]: `
    at -= flow * time;
    vec2 ripple = sin(at.yx * 3.1 + 1.4 * sin(at * 1.7 + time) + time * vec2(1.3, -1.1));
    float crest = smoothstep(0.72, 1.0, 1.0 - abs(ripple.x + ripple.y) * 0.5);
    normal = normalize(normal + vec3(ripple * 0.07, 0.0));
    paint += crest * vec4(0.09, 0.1, 0.08, 0.05);
    gloss = 0.5;`,
  [materials.ice]: `
    float frost = noise(vec2(at.x + at.y, (at.x - at.y) * 0.25) * 3.0);
    paint.rgb = mix(paint.rgb, vec3(0.78, 0.93, 1.0), 0.2 + 0.3 * frost) + 0.12 * seam(frost * 2.0, 0.07);
    gloss = 0.7;`,
  [materials.sand]: `
    float dune = sin(at.x * 9.0 + at.y * 5.0 + 2.0 * sin(at.y * 3.0));
    paint.rgb *= vec3(1.0, 0.96, 0.86) * (0.86 + 0.05 * dune + 0.16 * scatter(floor(at * 28.0)));`,
  [materials.acid]: `
    float swirl = noise(at * 2.5 + 0.5 * sin(at.yx * 2.0 + time));
    vec3 slime = mix(paint.rgb, vec3(0.35, 0.9, 0.1), 0.35) * (0.65 + 0.4 * swirl);
    paint.rgb = slime + seam(swirl * 2.0 - time * 0.25, 0.14) * vec3(0.25, 0.25, 0.05);
    gloss = glow = 0.45;`,
  [materials.track]: `
    float speed = length(flow);
    vec2 ahead = speed > 0.0 ? flow / speed : vec2(1.0, 0.0);
    float aside = abs(fract(ahead.x * at.y - ahead.y * at.x) - 0.5);
    float chevron = 2.0 * (dot(at, ahead) - speed * time + aside * sign(speed) * 0.7);
    paint.rgb = paint.rgb * 0.6 + (paint.rgb * 0.4 + 0.12) * smoothstep(0.2, 0.28, abs(fract(chevron) - 0.5));`,
  [materials.trampoline]: `
    paint.rgb = paint.rgb * 0.85 + 0.25 * seam(length(fract(at) - 0.5) * 5.0, 0.25);`,
  [materials.mottled]: `
    paint.rgb *= 0.8 + 0.25 * noise(at * 5.0);`,
  [materials.paved]: `
    vec2 stone = vec2(at.x * 2.0 + 0.5 * floor(at.y * 3.0), at.y * 3.0);
    paint.rgb *= 0.88 + 0.14 * scatter(floor(stone)) - 0.25 * max(seam(stone.x, 0.06), seam(stone.y, 0.09));`,
  [materials.planked]: `
    paint.rgb *= 0.84 + 0.2 * noise(at * vec2(1.5, 20.0)) - 0.25 * seam(at.y * 3.0, 0.08);`,
  [materials.field]: `
    float band = seam(place.z * 5.0 - time * 0.8 + 0.12 * sin((at.x + at.y) * 7.0 + time * 3.0), 0.2);
    paint += band * vec4(0.2, 0.2, 0.2, 0.35);`,
};
