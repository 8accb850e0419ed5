import { kits } from 'tickwork/kits';
import { Attempt, openLevels } from 'tickwork/level';
import { createRenderer, Renderer } from 'tickwork/render';
import { Camera } from 'tickwork/scene';

const FRAME_RATE = 60;
const LONGEST_SECONDS = 400;
/** Software GL is too slow to draw every frame, so only the start of each stretch is drawn. */
const STRETCH = 300;
/** The first frames of a sample catch up with all that was not drawn, and do not count. */
const LEAD_IN = 2;
const SAMPLE = 10;
const RESTARTS = 5;

function timed(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The height of the screenful, above or below the camera, in which most objects were placed. */
function busiestHeight(objects, camera): number {
  const rows = new Map<number, number>();
  for (const { x = 0, y = 0 } of objects) {
    if (Math.abs(x - camera.x) > camera.width / 2) continue;
    const row = Math.floor(y / camera.height);
    rows.set(row, (rows.get(row) ?? 0) + 1);
  }
  const [busiest] = [...rows].toSorted((a, b) => b[1] - a[1]);
  return busiest ? (busiest[0] + 0.5) * camera.height : camera.y;
}

async function measure(text: string) {
  const file = { name: '', bytes: new TextEncoder().encode(text) };
  const { kit, entry, levels } = await openLevels(file, kits);
  const { plugin } = await entry.loadView();
  const level = await levels[0].read();
  const world = await kit.start(level, { invincible: true, plugins: [plugin] });
  const canvas = document.querySelector('canvas');
  const renderer = createRenderer(canvas);
  world.provide(Renderer, renderer);

  const gl = canvas.getContext('webgl2');
  const pixel = new Uint8Array(4);
  const ticksPerFrame = kit.tickRate / FRAME_RATE;
  const camera = world.resource(Camera);
  let height = camera.y;
  const runFrame = () => {
    const ticking = timed(() => world.step(ticksPerFrame));
    // With no input the player stays on the ground, far below most of what there is to draw.
    const ownHeight = camera.y;
    camera.y = height;
    const drawing = timed(() => world.frame(1, 1 / FRAME_RATE));
    camera.y = ownHeight;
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
    if (place === 0) height = busiestHeight(level.objects, camera);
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
