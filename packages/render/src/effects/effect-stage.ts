import type { World } from 'tickwork';
import { EffectRange, frameLayers } from 'tickwork/scene';
import type { Device } from '../gpu/device.ts';
import type { Renderer } from '../renderer.ts';
import type { Interludes } from '../sprites/interludes.ts';
import type { EffectChain } from './effect-chain.ts';

const { background, foreground, overlay } = frameLayers;

/** Sets aside the layers of a frame that are in the effects' range, and draws them changed. */
export class EffectStage {
  readonly #device: Device;
  readonly #chain: EffectChain;
  readonly #interludes: Interludes;
  /** Set in a frame with effects, until they are drawn. */
  #world: World | undefined;
  #alpha = 1;
  #capturing = false;

  constructor(device: Device, chain: EffectChain, interludes: Interludes) {
    this.#device = device;
    this.#chain = chain;
    this.#interludes = interludes;
  }

  /** Call it before any other interlude is added, so that those of the range's layers are in it. */
  beginFrame(world: World, alpha: number, { clearColor, reducedMotion }: Renderer): void {
    this.#chain.choose(world, reducedMotion);
    this.#capturing = false;
    this.#alpha = alpha;
    this.#world = this.#chain.passes.length > 0 ? world : undefined;
    if (!this.#world) return;
    const { lowestLayer, highestLayer } = world.resource(EffectRange);
    if (lowestLayer <= background) this.#capture(clearColor);
    else if (lowestLayer < overlay) this.#interludes.add(lowestLayer, this.#capture);
    if (highestLayer < foreground) this.#interludes.add(highestLayer + 1, this.release);
  }

  beginOverlay(): void {
    if (!this.#world) return;
    if (this.#world.resource(EffectRange).highestLayer < overlay) this.release();
    else if (!this.#capturing) this.#capture();
  }

  readonly release = (): void => {
    if (this.#world && this.#capturing) {
      this.#chain.setUniforms(this.#world, this.#alpha);
      this.#device.release(this.#chain.passes);
    }
    this.#world = undefined;
  };

  readonly #capture = (clearColor?: number): void => {
    this.#device.capture(clearColor);
    this.#capturing = true;
  };
}
