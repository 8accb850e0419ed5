import { kits } from 'tickwork/kits';
import { Attempt, openLevels } from 'tickwork/level';
import { createRenderer, Renderer } from 'tickwork/render';

const FRAME_RATE = 60;
const LONGEST_SECONDS = 400;
/** Software GL is too slow to draw every frame, so only the start of each stretch is drawn. */
const STRETCH = 180;
/** The first frames of a sample catch up with all that was not drawn, and do not count. */
const LEAD_IN = 2;
const SAMPLE = 10;
const RESTARTS = 5;

function timed(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

async function measure(text: string) {
  const file = { name: '', bytes: new TextEncoder().encode(text) };
  const { kit, entry, levels } = await openLevels(file, kits);
  const { plugin } = await entry.loadView();
  const world = await kit.start(await levels[0].read(), { invincible: true, plugins: [plugin] });
  const canvas = document.querySelector('canvas');
  const renderer = createRenderer(canvas);
  world.provide(Renderer, renderer);

  const gl = canvas.getContext('webgl2');
  const pixel = new Uint8Array(4);
  const ticksPerFrame = kit.tickRate / FRAME_RATE;
  const runFrame = () => {
    const ticking = timed(() => world.step(ticksPerFrame));
    const drawing = timed(() => world.frame(1, 1 / FRAME_RATE));
    // Reading waits for the GPU, so that one frame's drawing never runs in the next one's time.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return { ticking, drawing, ...renderer.stats };
  };

  const start = world.snapshot();
  const attempt = world.resource(Attempt);
  const frames = [];
  for (let frame = 0; attempt.outcome === 'running'; frame++) {
    if (frame > LONGEST_SECONDS * FRAME_RATE) throw new Error('The level did not finish.');
    const place = frame % STRETCH;
    if (place < LEAD_IN) runFrame();
    else if (place < LEAD_IN + SAMPLE) frames.push(runFrame());
    else world.step(ticksPerFrame);
  }

  const end = world.snapshot();
  const seconds = world.tick / kit.tickRate;
  const restarts = Array.from({ length: RESTARTS }, () => {
    world.restore(end);
    runFrame();
    const rewinding = timed(() => kit.restart(world, start));
    const { ticking, drawing } = runFrame();
    return rewinding + ticking + drawing;
  });
  return { seconds, frames, restarts };
}

Object.assign(globalThis, { measure });
