import { UsageError } from 'tickwork';
import type { World } from 'tickwork';
import { createAudio } from 'tickwork/audio';
import type { Audio, AudioOptions } from 'tickwork/audio';
import { addArt, beginFrame, createRenderer, Renderer } from 'tickwork/render';
import type { Art, RendererOptions } from 'tickwork/render';
import { createControls } from './controls/controls.ts';
import type { Bindings, Controls, ControlsOptions } from './controls/controls.ts';
import { startLoop } from './loop.ts';
import type { Loop, LoopOptions } from './loop.ts';

/** What `run` needs, and the options of the pieces that it makes. */
export interface RunOptions
  extends RendererOptions, ControlsOptions, Omit<LoopOptions, 'controls'> {
  readonly canvas: HTMLCanvasElement;
  readonly controls?: Bindings;
  readonly art?: Art;
  /** Plays the world's songs and effects. */
  readonly audio?: boolean | AudioOptions;
}

/** A world that is running on a page. */
export interface Game {
  readonly world: World;
  readonly loop: Loop;
  readonly renderer: Renderer;
  readonly controls: Controls;
  /** Undefined unless it was asked for. */
  readonly audio: Audio | undefined;
  /** Stops the loop and the sound, stops listening and frees the renderer. */
  dispose(): void;
}

/** Runs a world on a canvas, with a renderer, controls and a loop of its own. */
export function run(world: World, options: RunOptions): Game {
  const { canvas, art, controls: bindings = {} } = options;
  if (!world.systems.includes(beginFrame)) {
    throw new UsageError('This world draws nothing. Add the render plugin, from tickwork/render.');
  }
  // Reading an action that the world lacks throws, which is better now than at the first tick.
  for (const action of Object.keys(bindings)) world.input.value(action);
  const renderer = createRenderer(canvas, options);
  world.provide(Renderer, renderer);
  if (art) addArt(world, art);
  const controls = createControls(canvas, bindings, options);
  const loop = startLoop(world, { ...options, controls });
  const audio = options.audio
    ? createAudio(options.audio === true ? {} : options.audio)
    : undefined;
  void audio?.follow(world, loop);
  return {
    world,
    loop,
    renderer,
    controls,
    audio,
    dispose() {
      loop.stop();
      audio?.dispose();
      controls.dispose();
      renderer.dispose();
    },
  };
}
