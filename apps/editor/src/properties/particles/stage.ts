import { createWorld } from 'tickwork';
import type { Entity, Snapshot, World } from 'tickwork';
import { addArt, createRenderer, render, Renderer } from 'tickwork/render';
import { Camera, Emitter, setChannel, Sprite, Transform } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import type { ArtFinder } from '../../model/looks.ts';
import type { Settings } from './grips.ts';

const TICK_RATE = 60;
/** Milliseconds that one frame may catch up on. */
const LONGEST_FRAME = 100;

/** Plays one emitter on a canvas, with the game's own particles and renderer. */
export class ParticleStage {
  readonly #world: World;
  readonly #renderer: Renderer;
  readonly #blank: Snapshot;
  #emitter: Entity | undefined;
  #frame = 0;

  constructor(canvas: HTMLCanvasElement, art: ArtFinder) {
    const world = (this.#world = createWorld({ tickRate: TICK_RATE, plugins: [render] }));
    this.#renderer = createRenderer(canvas, { antialias: false });
    world.provide(Renderer, this.#renderer);
    addArt(world, art);
    this.#blank = world.snapshot();
    let [last, owed] = [performance.now(), 0];
    const draw = (now: number): void => {
      owed += (Math.min(Math.max(now - last, 0), LONGEST_FRAME) * TICK_RATE) / 1000;
      last = now;
      world.step(Math.floor(owed));
      owed %= 1;
      world.frame(owed);
      this.#frame = requestAnimationFrame(draw);
    };
    this.#frame = requestAnimationFrame(draw);
  }

  /** An emitter reads its settings once, so this starts afresh with one that is already in flow. */
  show(settings: Settings, base: string, detail: string): void {
    const world = this.#world;
    const camera = { ...world.resource(Camera) };
    world.restore(this.#blank);
    Object.assign(world.resource(Camera), camera);
    setChannel(world, 1, { color: base });
    setChannel(world, 2, { color: detail });
    const sprite = Sprite({ channel: 1, detailChannel: 2 });
    this.#emitter = world.spawn(Transform({}), sprite, Emitter({ ...settings, quickStart: true }));
  }

  moveTo({ x, y }: Point): void {
    if (this.#emitter !== undefined) this.#world.set(this.#emitter, Transform, { x, y });
  }

  /** Shows at least so far from the origin each way, over a colour given as `0xrrggbb`. */
  look(reach: number, backdrop: number): void {
    Object.assign(this.#world.resource(Camera), { width: 2 * reach, height: 2 * reach });
    this.#renderer.clearColor = backdrop;
  }

  dispose(): void {
    cancelAnimationFrame(this.#frame);
    this.#renderer.dispose();
    // A page may have only so many contexts, and to make room it would take the canvas's.
    this.#renderer.canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
