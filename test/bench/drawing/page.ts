import { compare } from '../harness.ts';
import { SIDE } from './crowd.ts';
import type { Contestant } from './crowd.ts';
import { particles, sprites } from './pixi.ts';
import { tickwork } from './tickwork.ts';

/** Reading waits for the GPU, so that one contestant's drawing never runs in another's time. */
function pixelsOf({ canvas }: Contestant): Uint8Array {
  const gl = canvas.getContext('webgl2');
  const pixels = new Uint8Array(SIDE * SIDE * 4);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  gl.readPixels(0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return pixels;
}

function shareAlike(first: Uint8Array, second: Uint8Array): number {
  let [lit, alike] = [0, 0];
  for (let at = 0; at < first.length; at += 4) {
    if (first[at] === 0) continue;
    lit++;
    if ([0, 1, 2].every((part) => Math.abs(first[at + part] - second[at + part]) <= 2)) alike++;
  }
  return alike / lit;
}

async function measure() {
  const all = {
    Tickwork: tickwork(),
    ParticleContainer: await particles(),
    Sprite: await sprites(),
  };
  const pictures = new Map<string, Uint8Array>();
  const contenders = Object.entries(all).map(([name, contestant]) => ({
    name,
    run: contestant.frame,
    settle: () => pictures.set(name, pixelsOf(contestant)),
  }));
  const timings = await compare(contenders, { rounds: 25, warmUps: 10 });
  return timings.map((timing) => ({
    ...timing,
    alike: shareAlike(pictures.get('Tickwork'), pictures.get(timing.name)),
  }));
}

Object.assign(globalThis, { measure });
