export const VERTEX_SHADER = `
precision highp float;
attribute vec2 position;
attribute vec2 texel;
attribute vec4 ink;
uniform float texelSize;
varying vec2 place;
varying vec4 tint;

void main() {
  gl_Position = vec4(position, 0.0, 1.0);
  place = texel * texelSize;
  tint = ink;
}`;

// The bias keeps a picture on its sharpest level until it is shown well below its painted size.
export const FRAGMENT_SHADER = `
precision highp float;
uniform sampler2D atlas;
varying vec2 place;
varying vec4 tint;

void main() {
  gl_FragColor = texture2D(atlas, place, -0.5) * tint;
}`;
