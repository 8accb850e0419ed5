import { Buffer, DRAW_MODES, Framebuffer, Geometry, Shader, State, TYPES } from '@pixi/core';
import type { IArrayBuffer, Renderer as Pixi } from '@pixi/core';
import type { Lighting } from '../lighting.ts';
import { materials, VERTEX_BYTES } from './mesh.ts';
import type { Mesh } from './mesh.ts';
import { fragmentShader, SHADOW_SHADERS, VERTEX_SHADER } from './shaders.ts';

/** What one frame shows, by the way in which it is drawn. */
export interface Picture {
  readonly lighting: Lighting;
  readonly casters: readonly Mesh[];
  readonly opaque: readonly Mesh[];
  /** From back to front. */
  readonly translucent: readonly Mesh[];
  /** Seen only where something hides it. */
  readonly ghosts: readonly Mesh[];
}

interface Upload {
  readonly geometry: Geometry;
  readonly vertices: Buffer;
  /** The indices by material, and where those of each end. */
  sorted: Uint32Array;
  readonly ends: Uint32Array;
  version: number;
  lastUsed: number;
}

/** A mesh that has not been drawn for this many frames leaves the GPU. */
const IDLE_FRAMES = 120;

const MATERIALS = Object.keys(materials).length;

function stateOf(settings: Partial<State>): State {
  return Object.assign(new State(), { depthTest: true, culling: true, blend: false }, settings);
}

const OPAQUE = stateOf({});
// Only the faces that the sun cannot see cast shadows, so no surface shades itself.
const CASTING = stateOf({ clockwiseFrontFace: true });
const TRANSLUCENT = stateOf({ blend: true, depthMask: false });

/** Draws pictures with one renderer. Pixi keeps the data, and sends it again after a lost context. */
class Painter {
  readonly #pixi: Pixi;
  /** Made when they are first needed. They share their uniforms. */
  readonly #shaders: Shader[] = [];
  readonly #uniforms = {};
  readonly #shadow = Shader.from(...SHADOW_SHADERS);
  readonly #sunView = new Framebuffer(1, 1).addDepthTexture();
  readonly #uploads = new Map<Mesh, Upload>();
  #frame = 0;

  constructor(pixi: Pixi) {
    this.#pixi = pixi;
  }

  paint({ lighting, casters, opaque, translucent, ghosts }: Picture): void {
    const pixi = this.#pixi;
    const { gl } = pixi;
    const { hazeColor } = lighting.uniforms;
    this.#castShadows(lighting, casters);
    pixi.framebuffer.clear(hazeColor[0], hazeColor[1], hazeColor[2], 1, gl.COLOR_BUFFER_BIT);
    Object.assign(this.#uniforms, lighting.uniforms);
    this.#draw(opaque, OPAQUE, lighting);
    this.#draw(translucent, TRANSLUCENT, lighting);
    gl.depthFunc(gl.GREATER);
    this.#draw(ghosts, TRANSLUCENT, lighting);
    gl.depthFunc(gl.LESS);
    if (++this.#frame % IDLE_FRAMES === 0) this.#forgetIdle();
  }

  #castShadows({ shadowSize, uniforms }: Lighting, casters: readonly Mesh[]): void {
    const pixi = this.#pixi;
    const { gl } = pixi;
    const target = pixi.renderTexture.current;
    this.#sunView.resize(shadowSize, shadowSize);
    pixi.framebuffer.bind(this.#sunView);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    this.#shadow.uniforms.toSun = uniforms.toSun;
    pixi.shader.bind(this.#shadow);
    pixi.state.set(CASTING);
    for (const mesh of casters) {
      if (mesh.indexCount === 0) continue;
      pixi.geometry.bind(this.#uploadOf(mesh).geometry);
      pixi.geometry.draw(DRAW_MODES.TRIANGLES, mesh.indexCount);
    }
    pixi.renderTexture.bind(target ?? undefined);

    // Pixi knows no shadow samplers. One that is never set reads unit 0.
    pixi.texture.bind(this.#sunView.depthTexture, 0);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.LINEAR);
  }

  #draw(meshes: readonly Mesh[], state: State, lighting: Lighting): void {
    const pixi = this.#pixi;
    pixi.state.set(state);
    for (const mesh of meshes) {
      if (mesh.indexCount === 0) continue;
      const { geometry, ends } = this.#uploadOf(mesh);
      for (let material = 0, start = 0; material < MATERIALS; start = ends[material++]) {
        if (ends[material] === start) continue;
        pixi.shader.bind(this.#shaderOf(material, lighting));
        pixi.geometry.bind(geometry);
        pixi.geometry.draw(DRAW_MODES.TRIANGLES, ends[material] - start, start);
      }
    }
  }

  #shaderOf(material: number, { isChart, uniforms }: Lighting): Shader {
    const hasLamp = uniforms.lampColor[0] > 0.01;
    const key = 4 * material + 2 * Number(hasLamp) + Number(isChart);
    return (this.#shaders[key] ??= Shader.from(
      VERTEX_SHADER,
      fragmentShader(material, hasLamp, isChart),
      this.#uniforms,
    ));
  }

  #uploadOf(mesh: Mesh): Upload {
    const upload = this.#uploads.get(mesh) ?? this.#admit(mesh);
    if (upload.version !== mesh.version) {
      if (upload.sorted.length < mesh.indexCount)
        upload.sorted = new Uint32Array(mesh.indices.length);
      mesh.sortByMaterial(upload.sorted, upload.ends);
      // Pixi takes typed arrays, but its types are older than TypeScript's for them.
      const floats = mesh.floats.subarray(0, (mesh.vertexCount * VERTEX_BYTES) / 4);
      const indices = upload.sorted.subarray(0, mesh.indexCount);
      upload.vertices.update(floats as unknown as IArrayBuffer);
      upload.geometry.indexBuffer.update(indices as unknown as IArrayBuffer);
      upload.version = mesh.version;
    }
    upload.lastUsed = this.#frame;
    return upload;
  }

  #admit(mesh: Mesh): Upload {
    const vertices = new Buffer(undefined, false);
    const geometry = new Geometry()
      .addAttribute('position', vertices, 3, false, TYPES.FLOAT, VERTEX_BYTES, 0)
      .addAttribute('normal', vertices, 4, true, TYPES.BYTE, VERTEX_BYTES, 12)
      .addAttribute('color', vertices, 4, true, TYPES.UNSIGNED_BYTE, VERTEX_BYTES, 16)
      .addAttribute('surface', vertices, 4, false, TYPES.BYTE, VERTEX_BYTES, 20)
      .addIndex(new Buffer(undefined, false, true));
    const upload = {
      geometry,
      vertices,
      sorted: new Uint32Array(0),
      ends: new Uint32Array(MATERIALS),
      version: -1,
      lastUsed: 0,
    };
    this.#uploads.set(mesh, upload);
    return upload;
  }

  #forgetIdle(): void {
    for (const [mesh, { geometry, lastUsed }] of this.#uploads) {
      if (this.#frame - lastUsed < IDLE_FRAMES) continue;
      geometry.destroy();
      this.#uploads.delete(mesh);
    }
  }
}

const painters = new WeakMap<Pixi, Painter>();

/** Draws a picture over the whole canvas. */
export function paint(pixi: Pixi, picture: Picture): void {
  const painter = painters.get(pixi) ?? new Painter(pixi);
  painters.set(pixi, painter);
  painter.paint(picture);
}
