// The game and the panel keep the time of a display at 60 Hz, however slowly frames really come.
import { startLoop } from 'tickwork/browser';
import { mountDebug } from 'tickwork/debug';
import { createRenderer, Renderer } from 'tickwork/render';
import { games } from './games.ts';

const FRAME_MS = 1000 / 60;

let wake;
let interval;
let frame = 0;
globalThis.setInterval = (callback, ms) => void (interval = { callback, frames: ms / FRAME_MS });
globalThis.clearInterval = () => (interval = undefined);

const world = await games[new URLSearchParams(location.search).get('game')]();
const renderer = createRenderer(document.querySelector('canvas'), { antialias: false });
world.provide(Renderer, renderer);
const start = world.snapshot();
let loop;
let panel;

globalThis.bench = {
  begin(withPanel) {
    panel?.dispose();
    loop?.stop();
    world.restore(start);
    frame = 0;
    const frames = { requestAnimationFrame: (next) => (wake = next), cancelAnimationFrame() {} };
    loop = startLoop(world, { frames });
    panel = withPanel ? mountDebug({ world, loop, renderer }) : undefined;
  },
  async run(frames) {
    for (let i = 0; i < frames; i++) {
      await new Promise(requestAnimationFrame);
      wake(++frame * FRAME_MS);
      if (interval && frame % Math.round(interval.frames) === 0) interval.callback();
    }
  },
  hash: () => world.hash(),
};
