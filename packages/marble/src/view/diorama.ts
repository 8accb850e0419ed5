import type { Renderer as Pixi } from '@pixi/core';
import type { TerrainGrid } from '../terrain/terrain.ts';
import { Mesh } from './gpu/mesh.ts';
import { paint } from './gpu/painter.ts';
import type { Picture } from './gpu/painter.ts';
import { chunksOf } from './ground/chunks.ts';
import type { Chunk } from './ground/chunks.ts';
import { Lighting } from './lighting.ts';

/** A terrain and what stands on it, under one light. The objects are modelled anew in each frame. */
export class Diorama implements Picture {
  readonly lighting = new Lighting();
  readonly objects = { opaque: new Mesh(), translucent: new Mesh(), ghost: new Mesh() };
  readonly casters: Mesh[] = [];
  readonly opaque: Mesh[] = [];
  readonly translucent: Mesh[] = [];
  readonly ghosts = [this.objects.ghost];
  castsShadows = true;
  readonly #chunks: readonly Chunk[];
  readonly #inView: Chunk[] = [];

  constructor(terrain: TerrainGrid) {
    this.#chunks = chunksOf(terrain);
  }

  /** For `Renderer.withGpu`. */
  readonly draw = (pixi: Pixi): void => {
    this.gather();
    paint(pixi, this);
  };

  /** Lists the meshes that the camera and the sun see. */
  gather(): void {
    const { lens, sunLens } = this.lighting;
    const { casters, opaque, translucent, objects } = this;
    const inView = this.#inView;
    casters.length = opaque.length = translucent.length = inView.length = 0;
    for (const chunk of this.#chunks) {
      if (chunk.isSeenBy(lens)) inView.push(chunk);
      if (this.castsShadows && chunk.isSeenBy(sunLens)) casters.push(chunk.meshes.opaque);
    }
    if (this.castsShadows) casters.push(objects.opaque);
    // With the nearest first, what they hide is never shaded.
    inView.sort((a, b) => (a.x - b.x) * lens.ahead.x + (a.y - b.y) * lens.ahead.y);
    opaque.push(objects.opaque);
    translucent.push(objects.translucent);
    for (const { meshes } of inView) {
      opaque.push(meshes.opaque);
      translucent.push(meshes.translucent);
    }
    translucent.reverse();
  }
}
