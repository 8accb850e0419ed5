// oxlint-disable-next-line import/no-unassigned-import -- It rids Pixi of eval, for a strict CSP.
import '@pixi/unsafe-eval';
import {
  BaseTexture,
  BLEND_MODES,
  Buffer,
  DRAW_MODES,
  Geometry,
  MIPMAP_MODES,
  Renderer,
  Shader,
  State,
  TYPES,
} from '@pixi/core';
import type { IArrayBuffer } from '@pixi/core';
import { TickworkError } from 'tickwork';
import type { AtlasStore } from '../atlas/atlas.ts';
import type { Bitmap } from '../atlas/bitmap.ts';
import { Batch, quadIndices, VERTEX_BYTES, WORDS_PER_QUAD } from '../batch.ts';
import type { Blend } from '../renderer.ts';
import type { Affine } from '../view.ts';
import { AtlasTexture } from './atlas-texture.ts';
import { PostProcessor } from './post-processor.ts';
import type { Pass } from './post-processor.ts';
import { Records, RECORDS_PER_ROW } from './records.ts';
import { FRAGMENT_SHADER, RECORD_VERTEX_SHADER, VERTEX_SHADER } from './shaders.ts';

const LARGEST_ATLAS = 8192;

const BLENDS = {
  normal: BLEND_MODES.NORMAL,
  multiply: BLEND_MODES.MULTIPLY,
  invert: BLEND_MODES.EXCLUSION,
};

function openContext(canvas: HTMLCanvasElement, antialias: boolean): WebGL2RenderingContext {
  // Pixi warns about a context that has no stencil buffer.
  const gl = canvas.getContext('webgl2', { antialias, alpha: false, depth: true, stencil: true });
  if (gl) return gl;
  throw new TickworkError(
    'This game needs WebGL 2, which this browser does not offer here. ' +
      "Turn on hardware acceleration in the browser's settings, or try another browser.",
  );
}

/** Pixi takes typed arrays, but its types are older than TypeScript's for them. */
function fill(buffer: Buffer, data: Float32Array | Uint32Array): void {
  buffer.update(data as unknown as IArrayBuffer);
}

/** All that touches the GPU: it draws the batch, with the atlas, on the canvas. */
export class Device implements AtlasStore {
  readonly batch = new Batch();
  readonly largestSize: number;
  /** Since the frame began. */
  quads = 0;
  drawCalls = 0;
  readonly #pixi: Renderer;
  readonly #pixels = new AtlasTexture(1, 1);
  readonly #texture = new BaseTexture(this.#pixels, { mipmap: MIPMAP_MODES.ON_MANUAL });
  readonly #vertices = new Buffer(undefined, false);
  readonly #indices = new Buffer(undefined, true, true);
  readonly #state = State.for2d();
  readonly #shader: Shader;
  readonly #geometry: Geometry;
  readonly #bareGeometry = new Geometry().addIndex(this.#indices);
  readonly #recordShader = Shader.from(RECORD_VERTEX_SHADER, FRAGMENT_SHADER, {
    atlas: this.#texture,
    toClip: new Float32Array(4),
    middle: new Float32Array(2),
  });
  readonly #post: PostProcessor;
  #records: Records | undefined;

  constructor(canvas: HTMLCanvasElement, antialias: boolean) {
    const gl = openContext(canvas, antialias);
    const { width, height } = canvas;
    const context = gl as Renderer['gl'];
    this.#pixi = new Renderer({ view: canvas, context, width, height, resolution: 1 });
    this.#post = new PostProcessor(this.#pixi, antialias);
    this.largestSize = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), LARGEST_ATLAS);
    this.#shader = Shader.from(VERTEX_SHADER, FRAGMENT_SHADER, { atlas: this.#texture });
    this.#geometry = new Geometry()
      .addAttribute('position', this.#vertices, 2, false, TYPES.FLOAT, VERTEX_BYTES, 0)
      .addAttribute('texel', this.#vertices, 2, false, TYPES.UNSIGNED_SHORT, VERTEX_BYTES, 8)
      .addAttribute('ink', this.#vertices, 4, true, TYPES.UNSIGNED_BYTE, VERTEX_BYTES, 12)
      .addIndex(this.#indices);
  }

  /** Changes when a lost context is restored, with nothing in it. */
  get contextId(): number {
    return this.#pixi.CONTEXT_UID;
  }

  get lost(): boolean {
    return this.#pixi.context.isLost;
  }

  beginFrame(clearColor: number): void {
    const pixi = this.#pixi;
    const { width, height } = pixi.view;
    this.batch.count = this.quads = this.drawCalls = 0;
    this.#state.blendMode = BLENDS.normal;
    if (this.lost) return;
    if (pixi.screen.width !== width || pixi.screen.height !== height) pixi.resize(width, height);
    this.#post.beginFrame();
    pixi.renderTexture.bind();
    this.#clear(clearColor);
  }

  /** Sets aside what is drawn from now on, over a colour or over nothing. */
  capture(clearColor?: number): void {
    this.flush();
    if (this.lost) return;
    this.#post.capture();
    if (clearColor === undefined) this.#pixi.framebuffer.clear(0, 0, 0, 0);
    else this.#clear(clearColor);
  }

  /** Draws what was set aside, through these passes. */
  release(passes: readonly Pass[]): void {
    this.flush();
    if (this.lost) return;
    this.#post.apply(passes);
    this.drawCalls += passes.length;
  }

  #clear(color: number): void {
    const [red, green, blue] = [color >>> 16, (color >>> 8) & 255, color & 255];
    this.#pixi.framebuffer.clear(red / 255, green / 255, blue / 255, 1);
  }

  /** Draws the batch and empties it. */
  flush(): void {
    const { count, floats } = this.batch;
    this.batch.count = 0;
    if (count === 0 || this.lost) return;
    fill(this.#vertices, floats.subarray(0, count * WORDS_PER_QUAD));
    this.#drawQuads(this.#shader, this.#geometry, 0, count);
  }

  /** Draws the batch, and lends Pixi out with an empty depth buffer. */
  lend(draw: (pixi: Renderer) => void): void {
    this.flush();
    if (this.lost) return;
    const pixi = this.#pixi;
    pixi.state.set(this.#state);
    pixi.gl.clear(pixi.gl.DEPTH_BUFFER_BIT);
    draw(pixi);
  }

  /** Room for this many. They are the same ones as last time, unless those were a bad fit. */
  recordsFor(count: number): Records {
    const rows = Math.ceil(count / RECORDS_PER_ROW);
    const held = this.#records;
    if (held && held.rows >= rows && held.rows <= rows * 1.25 + 1) return held;
    held?.dispose();
    return (this.#records = new Records(rows));
  }

  /** Draws the batch, and then a run of records over it. */
  drawRecords({ places, looks }: Records, start: number, end: number, toClip: Affine): void {
    this.flush();
    if (this.lost) return;
    const { uniforms } = this.#recordShader;
    uniforms.places = places.texture;
    uniforms.looks = looks.texture;
    uniforms.toClip[0] = toClip.a;
    uniforms.toClip[1] = toClip.b;
    uniforms.toClip[2] = toClip.c;
    uniforms.toClip[3] = toClip.d;
    uniforms.middle[0] = toClip.x;
    uniforms.middle[1] = toClip.y;
    this.#drawQuads(this.#recordShader, this.#bareGeometry, start, end);
  }

  #drawQuads(shader: Shader, geometry: Geometry, start: number, end: number): void {
    const pixi = this.#pixi;
    if (this.#indices.data.length < end * 6) {
      fill(this.#indices, quadIndices(2 ** Math.ceil(Math.log2(Math.max(end, 1024)))));
    }
    shader.uniforms.texelSize = 1 / this.#pixels.width;
    pixi.state.set(this.#state);
    pixi.shader.bind(shader);
    pixi.geometry.bind(geometry);
    pixi.geometry.draw(DRAW_MODES.TRIANGLES, (end - start) * 6, start * 6);
    this.quads += end - start;
    this.drawCalls++;
  }

  blend(mode: Blend): void {
    if (this.#state.blendMode === BLENDS[mode]) return;
    this.flush();
    this.#state.blendMode = BLENDS[mode];
    // Pixi names this mode but treats it as normal, and makes its table anew for each context.
    const { gl, state } = this.#pixi;
    const { blendModes } = state as unknown as { blendModes: number[][] };
    blendModes[BLENDS.invert] = [gl.ONE_MINUS_DST_COLOR, gl.ONE_MINUS_SRC_COLOR, gl.ZERO, gl.ONE];
  }

  renew(size: number): void {
    this.flush();
    this.#pixels.renew(size);
  }

  write(x: number, y: number, mipmaps: readonly Bitmap[]): void {
    this.#pixels.write(x, y, mipmaps);
  }

  dispose(): void {
    this.#post.dispose();
    this.#records?.dispose();
    this.#bareGeometry.dispose();
    this.#recordShader.destroy();
    this.#geometry.destroy();
    this.#texture.destroy();
    this.#shader.destroy();
    this.#pixi.destroy();
  }
}
