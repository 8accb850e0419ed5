import { UsageError, withDefaults } from 'tickwork';
import type { World } from 'tickwork';
import { Camera, CameraShake, CameraTaste, PreviousCamera, SpritePainter } from 'tickwork/scene';
import { WorldArt } from './art.ts';
import { Atlas } from './atlas/atlas.ts';
import { Easel } from './atlas/easel.ts';
import { BatchPen } from './batch-pen.ts';
import type { Tools } from './batch-pen.ts';
import { fitCanvas } from './canvas-size.ts';
import { EffectStage } from './effects/effect-stage.ts';
import { EffectChain } from './effects/effect-chain.ts';
import { Device } from './gpu/device.ts';
import { Images } from './images.ts';
import type { ImageCache } from './images.ts';
import type { Pen } from './pen.ts';
import type { Blend, Renderer, RendererOptions } from './renderer.ts';
import { Interludes } from './sprites/interludes.ts';
import { SpritePass } from './sprites/sprite-pass.ts';
import { Typesetter } from './text/typesetter.ts';
import { blendCameras, View } from './view.ts';
import type { CameraValues, CanvasSize } from './view.ts';

/** What a renderer has worked out about one world. */
interface Subject {
  readonly images: Images;
  readonly sprites: SpritePass;
}

class CanvasRenderer implements Renderer {
  readonly canvas: HTMLCanvasElement;
  readonly world: Pen;
  readonly screen: Pen;
  readonly camera: CameraValues = withDefaults(Camera.fields, {});
  readonly stats = { quads: 0, drawCalls: 0, atlasSize: 0 };
  clearColor: number;
  reducedMotion: boolean;
  readonly #calm = matchMedia('(prefers-reduced-motion)');
  readonly #maxPixelRatio: number;
  readonly #device: Device;
  readonly #tools: Tools;
  readonly #size: CanvasSize = { width: 1, height: 1, pixelRatio: 1 };
  readonly #worldView = new View(this.#size);
  readonly #screenView = new View(this.#size);
  readonly #screenCamera: CameraValues = withDefaults(Camera.fields, {});
  readonly #imageCache: ImageCache = new WeakMap();
  readonly #subjects = new WeakMap<World, Subject>();
  readonly #interludes = new Interludes();
  readonly #effects: EffectStage;
  /** Set from the start of a frame until its sprites are drawn. */
  #waitingSprites: SpritePass | undefined;
  #alpha = 1;
  #contextId: number;
  #disposed = false;

  constructor(canvas: HTMLCanvasElement, options: RendererOptions) {
    const { antialias = true, clearColor = 0, maxPixelRatio = 3 } = options;
    const device = new Device(canvas, antialias);
    const easel = new Easel();
    const atlas = new Atlas(device, easel);
    const { batch } = device;
    const typesetter = new Typesetter(batch, atlas, easel, options.font ?? 'system-ui, sans-serif');
    this.canvas = canvas;
    this.clearColor = clearColor;
    this.reducedMotion = options.reducedMotion ?? false;
    const chain = new EffectChain(this.camera, this.#worldView, this.#screenView);
    this.#effects = new EffectStage(device, chain, this.#interludes);
    this.#maxPixelRatio = maxPixelRatio;
    this.#device = device;
    this.#contextId = device.contextId;
    const images = new Images([], this.#imageCache);
    this.#tools = { device, batch, atlas, typesetter, images };
    this.world = new BatchPen(this.#tools, this.#worldView);
    this.screen = new BatchPen(this.#tools, this.#screenView);
  }

  get missingImages(): ReadonlySet<string> {
    return this.#tools.images.missing;
  }

  get lost(): boolean {
    return this.#disposed || this.#device.lost;
  }

  look(camera: Partial<CameraValues>): void {
    const { width, height } = Object.assign(this.camera, camera);
    if (!(width > 0 && height > 0)) {
      throw new UsageError(`The camera is ${width} by ${height}. Give it a size above zero.`);
    }
    this.#screenCamera.width = width;
    this.#screenCamera.height = height;
    this.#worldView.look(this.camera);
    this.#screenView.look(this.#screenCamera);
  }

  atLayer(layer: number, draw: () => void): void {
    if (!this.#waitingSprites) {
      throw new UsageError(
        "It is too late in the frame for atLayer. Call it from the stage 'background'.",
      );
    }
    this.#interludes.add(layer, draw);
  }

  blend(mode: Blend): void {
    this.#device.blend(mode);
  }

  withGpu(draw: Parameters<Renderer['withGpu']>[0]): void {
    this.#device.lend(draw);
  }

  sizeOf(image: string): { width: number; height: number } {
    const { width, height } = this.#tools.images.get(image);
    return { width, height };
  }

  beginFrame(world: World, alpha = 1): void {
    if (this.#disposed) {
      throw new UsageError('This renderer was disposed of. Stop its loop first, or make another.');
    }
    const { atlas } = this.#tools;
    const now = world.resource(Camera);
    const before = world.tick === 0 ? now : world.resource(PreviousCamera);
    fitCanvas(this.canvas, this.#maxPixelRatio, this.#size);
    const camera = blendCameras(before, now, alpha, this.camera);
    if (world.service(CameraTaste).shakes ?? !this.#calm.matches) {
      const shake = world.resource(CameraShake);
      camera.x += shake.x;
      camera.y += shake.y;
    }
    this.look(camera);
    this.#device.beginFrame(this.clearColor);
    if (this.#contextId !== this.#device.contextId) atlas.restart();
    this.#contextId = this.#device.contextId;
    atlas.beginFrame(this.#screenView.pixelsPerUnit);
    world.service(SpritePainter).refresh();
    this.#interludes.clear();
    this.#effects.beginFrame(world, alpha, this);
    this.#waitingSprites = this.#turnTo(world).sprites;
    this.#alpha = alpha;
  }

  drawSprites(): void {
    const sprites = this.#waitingSprites;
    if (!sprites) return;
    this.#waitingSprites = undefined;
    sprites.begin(this.#alpha);
    this.#interludes.interleave(sprites);
  }

  beginOverlay(): void {
    this.#effects.beginOverlay();
  }

  endFrame(): void {
    this.#effects.release();
    this.#device.flush();
    this.stats.quads = this.#device.quads;
    this.stats.drawCalls = this.#device.drawCalls;
    this.stats.atlasSize = this.#tools.atlas.size;
  }

  dispose(): void {
    if (!this.#disposed) this.#device.dispose();
    this.#disposed = true;
  }

  #turnTo(world: World): Subject {
    const { sources } = world.service(WorldArt);
    let subject = this.#subjects.get(world);
    if (subject?.images.sources !== sources) {
      const images = (this.#tools.images = new Images(sources, this.#imageCache));
      subject = {
        images,
        sprites: new SpritePass(world, this.#tools, this.#worldView, this.#screenView, this.world),
      };
      this.#subjects.set(world, subject);
    }
    this.#tools.images = subject.images;
    return subject;
  }
}

/**
 * Makes a renderer. Size the canvas with CSS, and its pixels follow. Without WebGL 2 this throws a
 * `TickworkError` whose message is fit to show.
 */
export function createRenderer(canvas: HTMLCanvasElement, options: RendererOptions = {}): Renderer {
  return new CanvasRenderer(canvas, options);
}
