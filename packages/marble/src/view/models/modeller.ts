import type { Diorama } from '../diorama.ts';
import { materials } from '../gpu/mesh.ts';
import type { Mesh } from '../gpu/mesh.ts';
import type { Shape } from './shapes.ts';

/** An object this far outside the view may still cast a shadow into it. */
const SHADOW_MARGIN = 1;

/** Builds objects out of shapes, as a turtle draws: it has a place, three axes and a paint. */
export class Modeller {
  readonly #diorama: Diorama;
  /** The x, y and z axes, and then the place. */
  readonly #frame = new Float64Array(12);
  #mesh: Mesh;

  constructor(diorama: Diorama) {
    this.#diorama = diorama;
    this.#mesh = diorama.objects.opaque;
  }

  /** Whether anything within a reach of a place needs modelling. */
  sees(x: number, y: number, z: number, reach: number): boolean {
    return this.#diorama.lighting.lens.sees(x, y, z, reach + SHADOW_MARGIN);
  }

  /** Goes to a place, with the world's own axes. */
  at(x: number, y: number, z: number): this {
    const frame = this.#frame.fill(0);
    frame[0] = frame[4] = frame[8] = 1;
    frame[9] = x;
    frame[10] = y;
    frame[11] = z;
    return this;
  }

  /** Along its own axes. */
  move(x: number, y: number, z: number): this {
    const frame = this.#frame;
    for (let i = 0; i < 3; i++) frame[9 + i] += frame[i] * x + frame[3 + i] * y + frame[6 + i] * z;
    return this;
  }

  /** About its z axis, anticlockwise in radians. */
  turn(angle: number): this {
    return this.#rotate(0, 3, angle);
  }

  /** Leans its z axis towards its x axis. */
  tip(angle: number): this {
    return this.#rotate(6, 0, angle);
  }

  /** Lays its z axis along a direction. */
  point(x: number, y: number, z: number): this {
    return this.turn(Math.atan2(y, x)).tip(Math.atan2(Math.hypot(x, y), z));
  }

  /** Takes its axes from a unit quaternion. */
  orient(x: number, y: number, z: number, w: number): this {
    const frame = this.#frame;
    frame[0] = 1 - 2 * (y * y + z * z);
    frame[1] = 2 * (x * y + z * w);
    frame[2] = 2 * (x * z - y * w);
    frame[3] = 2 * (x * y - z * w);
    frame[4] = 1 - 2 * (x * x + z * z);
    frame[5] = 2 * (y * z + x * w);
    frame[6] = 2 * (x * z + y * w);
    frame[7] = 2 * (y * z - x * w);
    frame[8] = 1 - 2 * (x * x + y * y);
    return this;
  }

  /** The colour is `0xrrggbb`. */
  paint(rgb: number, material: number = materials.glossy, opacity = 1): this {
    const { opaque, translucent, ghost } = this.#diorama.objects;
    this.#mesh = material === materials.ghost ? ghost : opacity < 0.98 ? translucent : opaque;
    const alpha = 255 * Math.max(0, Math.min(opacity, 1));
    this.#mesh.color((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, alpha);
    this.#mesh.surface(material);
    return this;
  }

  /** Adds a shape, scaled across its axis and along it, and some way along that. */
  put({ vertices, indices }: Shape, across: number, along = across, from = 0): this {
    const mesh = this.#mesh;
    const first = mesh.vertexCount;
    for (let at = 0; at < vertices.length; at += 6) {
      this.#face(vertices[at + 3] * along, vertices[at + 4] * along, vertices[at + 5] * across);
      this.#vertex(
        vertices[at] * across,
        vertices[at + 1] * across,
        vertices[at + 2] * along + from,
      );
    }
    for (let at = 0; at < indices.length; at += 3) {
      mesh.triangle(first + indices[at], first + indices[at + 1], first + indices[at + 2]);
    }
    return this;
  }

  /** Adds a sheet with two faces, from an edge on its z axis to one that is some way along x. */
  sheet(length: number, low: number, high: number, farLow = low, farHigh = high): this {
    for (let side = -1; side <= 1; side += 2) {
      this.#face(0, side, 0.4);
      const a = this.#vertex(0, 0, low);
      const b = this.#vertex(length, 0, farLow);
      const c = this.#vertex(length, 0, farHigh);
      const d = this.#vertex(0, 0, high);
      if (side < 0) this.#mesh.quad(a, b, c, d);
      else this.#mesh.quad(d, c, b, a);
    }
    return this;
  }

  /** Adds a diamond that faces the camera, at a place in the world. */
  speck(x: number, y: number, z: number, width: number, height = width): void {
    const { right, up } = this.#diorama.lighting.lens;
    const mesh = this.#mesh;
    mesh.normal(0, 0, 1);
    mesh.quad(
      mesh.vertex(x + right.x * width, y + right.y * width, z),
      mesh.vertex(x + up.x * width, y + up.y * width, z + up.z * width + height - width),
      mesh.vertex(x - right.x * width, y - right.y * width, z),
      mesh.vertex(x - up.x * width, y - up.y * width, z - up.z * width - height + width),
    );
  }

  #face(x: number, y: number, z: number): void {
    const f = this.#frame;
    this.#mesh.normal(
      f[0] * x + f[3] * y + f[6] * z,
      f[1] * x + f[4] * y + f[7] * z,
      f[2] * x + f[5] * y + f[8] * z,
    );
  }

  #vertex(x: number, y: number, z: number): number {
    const f = this.#frame;
    return this.#mesh.vertex(
      f[0] * x + f[3] * y + f[6] * z + f[9],
      f[1] * x + f[4] * y + f[7] * z + f[10],
      f[2] * x + f[5] * y + f[8] * z + f[11],
    );
  }

  #rotate(from: number, to: number, angle: number): this {
    const frame = this.#frame;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    for (let i = 0; i < 3; i++) {
      const old = frame[from + i];
      frame[from + i] = old * cos + frame[to + i] * sin;
      frame[to + i] = frame[to + i] * cos - old * sin;
    }
    return this;
  }
}
