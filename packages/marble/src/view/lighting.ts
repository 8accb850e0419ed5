import { math } from 'tickwork';
import { Lens } from './lens.ts';
import type { Vector } from './lens.ts';

/** The light of one time of day. Each colour is red, green and blue from 0 to 1. */
export interface Hour {
  readonly sun: readonly number[];
  readonly sky: readonly number[];
  /** Of a light that hangs over the player. */
  readonly lamp: readonly number[];
  /** What distant things fade to. */
  readonly haze: readonly number[];
}

/** The kinds of light that there are. */
export const hours = {
  day: {
    sun: [0.56, 0.51, 0.41],
    sky: [0.56, 0.6, 0.69],
    lamp: [0, 0, 0],
    haze: [0.42, 0.56, 0.76],
  },
  overcast: {
    sun: [0.3, 0.3, 0.29],
    sky: [0.66, 0.69, 0.75],
    lamp: [0, 0, 0],
    haze: [0.5, 0.55, 0.63],
  },
  night: {
    sun: [0.1, 0.13, 0.2],
    sky: [0.2, 0.23, 0.36],
    lamp: [1.2, 1.04, 0.7],
    haze: [0.02, 0.03, 0.08],
  },
} as const satisfies Record<string, Hour>;

/** The way that sunlight travels. It lights one of the two walls that the usual view shows. */
const SUN = { bearing: -0.62, pitch: 0.95, distance: 60 };

/** All that the shaders know of a frame besides its meshes. */
export class Lighting {
  readonly lens = new Lens();
  readonly sunLens = new Lens();
  /** Pixels along a side of the shadow map. */
  shadowSize = 1;
  /** Adds what an editor shows: contours, a tint by height, and hatching on cells that kill. */
  isChart = false;
  readonly uniforms = {
    toClip: this.lens.matrix,
    toSun: this.sunLens.matrix,
    eye: new Float32Array(3),
    sun: new Float32Array(3),
    sunColor: new Float32Array(3),
    skyColor: new Float32Array(3),
    lampColor: new Float32Array(3),
    hazeColor: new Float32Array(3),
    /** The distances at which fog begins and is whole, and the heights at which mist does. */
    hazeRange: Float32Array.of(1e6, 2e6, -1e6, -2e6),
    /** The player's place and radius. */
    ball: new Float32Array(4),
    time: 0,
    gridStrength: 0,
  };

  /** Moves the light some share of the way to that of an hour. */
  approach({ sun, sky, lamp }: Hour, share: number): void {
    const { sunColor, skyColor, lampColor } = this.uniforms;
    for (let part = 0; part < 3; part++) {
      sunColor[part] = math.lerp(sunColor[part], sun[part], share);
      skyColor[part] = math.lerp(skyColor[part], sky[part], share);
      lampColor[part] = math.lerp(lampColor[part], lamp[part], share);
    }
  }

  /** Once the lens is aimed, has shadows fall within a reach of a place, as sharp as a canvas needs. */
  shine(middle: Vector, reach: number, canvasSize: number): void {
    const { eye, sun } = this.uniforms;
    this.shadowSize = math.clamp(2 ** Math.ceil(Math.log2(canvasSize)), 256, 2048);
    this.sunLens
      .aim(middle, SUN.bearing, SUN.pitch, SUN.distance + reach)
      .parallel(reach, reach, 2 * (SUN.distance + reach), (2 * reach) / this.shadowSize);
    const { ahead } = this.sunLens;
    [sun[0], sun[1], sun[2]] = [-ahead.x, -ahead.y, -ahead.z];
    ({ x: eye[0], y: eye[1], z: eye[2] } = this.lens.eye);
  }
}
