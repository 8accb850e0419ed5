import { DRAW_MODES, Geometry, MSAA_QUALITY, RenderTexture, Shader, State } from '@pixi/core';
import type { Renderer } from '@pixi/core';
import { HEADER } from './shaders.ts';

/** A fragment shader that reads `picture` at `place`, which runs from -1 to 1. */
export interface Pass {
  readonly uniforms: Record<string, unknown>;
  /** Asked for once, when it is first needed. */
  source(): string;
}

const COVERING_VERTEX_SHADER = `${HEADER}
in vec2 position;
out vec2 place;

void main() {
  place = position;
  gl_Position = vec4(position, 0.0, 1.0);
}`;

/** Effects come in bursts, so their textures outlive them by this many frames. */
const IDLE_FRAMES = 300;

/** Catches what is drawn in a texture, and puts that on the canvas through some passes. */
export class PostProcessor {
  readonly #pixi: Renderer;
  readonly #antialias: boolean;
  readonly #triangle = new Geometry().addAttribute('position', [-1, -1, 3, -1, -1, 3], 2);
  readonly #blended = State.for2d();
  readonly #replacing = Object.assign(State.for2d(), { blend: false });
  readonly #shaders = new Map<Pass, Shader>();
  /** The first catches the drawing, and the other two take turns between passes. */
  readonly #textures: RenderTexture[] = [];
  #idleFrames = 0;

  constructor(pixi: Renderer, antialias: boolean) {
    this.#pixi = pixi;
    this.#antialias = antialias;
  }

  beginFrame(): void {
    const held = this.#textures[0];
    if (!held) return;
    const { width, height } = this.#pixi.view;
    const fits = held.width === width && held.height === height;
    if (!fits || this.#idleFrames++ > IDLE_FRAMES) this.#release();
  }

  /** What is drawn from now on is caught. The texture is left to be cleared. */
  capture(): void {
    this.#idleFrames = 0;
    this.#pixi.renderTexture.bind(this.#texture(0));
  }

  /** What is drawn from now on goes to the canvas again. */
  apply(passes: readonly Pass[]): void {
    const pixi = this.#pixi;
    pixi.framebuffer.blit();
    let picture = this.#texture(0);
    for (let i = 0; i < passes.length; i++) {
      const target = i === passes.length - 1 ? undefined : this.#texture(1 + (i % 2));
      const shader = this.#shaderOf(passes[i]);
      shader.uniforms.picture = picture;
      pixi.renderTexture.bind(target);
      pixi.state.set(target ? this.#replacing : this.#blended);
      pixi.shader.bind(shader);
      pixi.geometry.bind(this.#triangle);
      pixi.geometry.draw(DRAW_MODES.TRIANGLES, 3);
      picture = target ?? picture;
    }
  }

  dispose(): void {
    this.#release();
    this.#triangle.destroy();
    for (const shader of this.#shaders.values()) shader.destroy();
  }

  #shaderOf(pass: Pass): Shader {
    let shader = this.#shaders.get(pass);
    if (!shader) {
      shader = Shader.from(COVERING_VERTEX_SHADER, HEADER + pass.source(), pass.uniforms);
      this.#shaders.set(pass, shader);
    }
    return shader;
  }

  #texture(index: number): RenderTexture {
    const { width, height } = this.#pixi.view;
    const multisample = index === 0 && this.#antialias ? MSAA_QUALITY.MEDIUM : MSAA_QUALITY.NONE;
    return (this.#textures[index] ??= RenderTexture.create({ width, height, multisample }));
  }

  #release(): void {
    for (const texture of this.#textures.splice(0)) texture.destroy(true);
  }
}
