import { RECORDS_PER_ROW } from './records.ts';

/** What every shader begins with. */
export const HEADER = `#version 300 es
precision highp float;`;

export const VERTEX_SHADER = `${HEADER}
in vec2 position;
in vec2 texel;
in vec4 ink;
uniform float texelSize;
out vec2 place;
out vec4 tint;

void main() {
  gl_Position = vec4(position, 0.0, 1.0);
  place = texel * texelSize;
  tint = ink;
}`;

// Indexed quads with no attributes, because instancing is very slow where WebGL runs in software.
export const RECORD_VERTEX_SHADER = `${HEADER}
uniform highp sampler2D places;
uniform highp sampler2D looks;
uniform vec4 toClip;
uniform vec2 middle;
uniform float texelSize;
out vec2 place;
out vec4 tint;

void main() {
  int record = gl_VertexID >> 2;
  ivec2 cell = ivec2(record % ${RECORDS_PER_ROW}, record / ${RECORDS_PER_ROW});
  vec3 pose = texelFetch(places, cell, 0).xyz;
  vec4 look = texelFetch(looks, ivec2(cell.x * 2, cell.y), 0);
  vec4 edges = texelFetch(looks, ivec2(cell.x * 2 + 1, cell.y), 0);
  vec2 corner = vec2(((gl_VertexID + 1) >> 1) & 1, (gl_VertexID >> 1) & 1);
  float angle = radians(pose.z - 360.0 * round(pose.z / 360.0));
  mat2 turn = mat2(cos(angle), -sin(angle), sin(angle), cos(angle));
  vec2 point = pose.xy + turn * ((corner * 2.0 - 1.0) * look.xy);
  gl_Position = vec4(mat2(toClip) * point + middle, 0.0, 1.0);
  place = mix(edges.xw, edges.zy, corner) * texelSize;
  tint = vec4((ivec4(look.zzww) >> ivec4(0, 8, 0, 8)) & 255) / 255.0;
}`;

// The bias keeps a picture on its sharpest level until it is shown well below its painted size.
export const FRAGMENT_SHADER = `${HEADER}
uniform sampler2D atlas;
in vec2 place;
in vec4 tint;
out vec4 result;

void main() {
  result = texture(atlas, place, -0.5) * tint;
}`;
