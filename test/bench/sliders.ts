import { deepStrictEqual } from 'node:assert';
import { component, createRandom, createWorld, math } from 'tickwork';
import type { World } from 'tickwork';
import {
  bind,
  motion,
  perlinSlider,
  sawtoothSlider,
  sineSlider,
  targetSlider,
} from 'tickwork/motion';
import type { BindingSource } from 'tickwork/motion';
import { compare, printTable } from './harness.ts';

const COUNT = 100_000;
const TICK_RATE = 240;
const TICKS_PER_ROUND = 5;

const Body = component('Body', { x: 'f64' });

const random = createRandom(1);
const column = (min: number, max: number): Float64Array =>
  Float64Array.from({ length: COUNT }, () => random.range(min, max));

const settings = {
  period: column(0.5, 4),
  // Slow enough that no target is reached, and so drops out of the loop, before the end.
  slowPeriod: column(10, 80),
  timescale: column(0.5, 2),
  amplitude: column(1, 100),
  yOffset: column(-50, 50),
  phase: column(0, 1),
};
const { period, slowPeriod, timescale, amplitude, yOffset, phase } = settings;

/** Loops take their arrays as locals, which is the fastest way to write them. */
type Arrays = typeof settings & Record<'x' | 'progress' | 'from' | 'to', Float64Array>;

interface Case {
  readonly name: string;
  spawn(world: World, i: number): BindingSource;
  prepare?(arrays: Arrays): void;
  /** One tick of a loop that does the same sums straight into `x`, and nothing else. */
  byHand(arrays: Arrays, dt: number): void;
}

function swing(i: number): Record<string, number> {
  return {
    period: period[i],
    timescale: timescale[i],
    amplitude: amplitude[i],
    yOffset: yOffset[i],
  };
}

function waveCase(name: string, spawn: typeof sineSlider, byHand: Case['byHand']): Case {
  return {
    name,
    byHand,
    spawn(world, i) {
      const slider = spawn(world, swing(i));
      slider.setRawOffset(phase[i]);
      return slider;
    },
  };
}

const sine = waveCase('sine', sineSlider, (arrays, dt) => {
  const { x, progress, period, timescale, phase, amplitude, yOffset } = arrays;
  for (let i = 0; i < x.length; i++) {
    let reached = progress[i] + (dt / period[i]) * timescale[i];
    if (reached > 1) reached -= 1;
    progress[i] = reached;
    const shifted = reached - phase[i];
    x[i] = amplitude[i] * math.sin(2 * Math.PI * (shifted - Math.floor(shifted))) + yOffset[i];
  }
});

const sawtooth = waveCase('sawtooth', sawtoothSlider, (arrays, dt) => {
  const { x, progress, period, timescale, phase, amplitude, yOffset } = arrays;
  for (let i = 0; i < x.length; i++) {
    let reached = progress[i] + (dt / period[i]) * timescale[i];
    if (reached > 1) reached -= 1;
    progress[i] = reached;
    const shifted = reached - phase[i];
    const turn = shifted - Math.floor(shifted);
    x[i] = amplitude[i] * (turn < 0.5 ? 2 * turn : 2 * turn - 2) + yOffset[i];
  }
});

const generator = Uint32Array.from(phase, (seed) => seed * 2 ** 32);

function drawPoint(i: number): number {
  generator[i] = Math.imul(1_664_525, generator[i]) + 1;
  return amplitude[i] * (2 * (generator[i] / 2 ** 32) - 1) + yOffset[i];
}

const perlin: Case = {
  name: 'Perlin',
  spawn: (world, i) => perlinSlider(world, { ...swing(i), seed: phase[i] }),
  prepare({ from, to }) {
    for (let i = 0; i < COUNT; i++) [from[i], to[i]] = [drawPoint(i), drawPoint(i)];
  },
  byHand({ x, progress, period, timescale, from, to }, dt) {
    for (let i = 0; i < x.length; i++) {
      progress[i] += (dt / period[i]) * timescale[i];
      if (progress[i] >= 1) {
        progress[i] -= 1;
        from[i] = to[i];
        to[i] = drawPoint(i);
      }
      x[i] = from[i] + (to[i] - from[i]) * ((1 - math.cos(Math.PI * progress[i])) / 2);
    }
  },
};

function journey(i: number): Record<string, number> {
  return {
    period: slowPeriod[i],
    timescale: timescale[i],
    value: yOffset[i],
    target: amplitude[i],
  };
}

const target: Case = {
  name: 'target, sineOut',
  spawn: (world, i) => targetSlider(world, { ...journey(i), easing: 'sineOut' }),
  byHand({ x, progress, slowPeriod, timescale, yOffset, amplitude }, dt) {
    for (let i = 0; i < x.length; i++) {
      progress[i] = Math.min(progress[i] + (dt / slowPeriod[i]) * timescale[i], 1);
      const weight = math.sin((Math.PI * progress[i]) / 2);
      x[i] = (1 - weight) * yOffset[i] + weight * amplitude[i];
    }
  },
};

/** The least arithmetic that a slider can do, so the engine's own share is at its largest. */
const linear: Case = {
  name: 'target, linear',
  spawn: (world, i) => targetSlider(world, journey(i)),
  byHand({ x, progress, slowPeriod, timescale, yOffset, amplitude }, dt) {
    for (let i = 0; i < x.length; i++) {
      const reached = Math.min(progress[i] + (dt / slowPeriod[i]) * timescale[i], 1);
      progress[i] = reached;
      x[i] = (1 - reached) * yOffset[i] + reached * amplitude[i];
    }
  },
};

async function measure({
  name,
  spawn,
  prepare,
  byHand,
}: Case): Promise<Record<string, string | number>> {
  const world = createWorld({ tickRate: TICK_RATE, plugins: [motion] });
  const bodies = Array.from({ length: COUNT }, () => world.spawn(Body));
  bodies.forEach((entity, i) => bind(spawn(world, i), { entity, component: Body, field: 'x' }));
  const [expected, progress, from, to] = Array.from({ length: 4 }, () => new Float64Array(COUNT));
  const arrays = { ...settings, x: expected, progress, from, to };
  prepare?.(arrays);
  const roundByHand = (): void => {
    for (let tick = 0; tick < TICKS_PER_ROUND; tick++) byHand(arrays, 1 / TICK_RATE);
  };

  const [loop, engine] = await compare(
    [
      { name: 'by hand', run: roundByHand },
      { name: 'Tickwork', run: () => world.step(TICKS_PER_ROUND) },
    ],
    { rounds: 101 },
  );
  const { x } = world.columns(Body);
  deepStrictEqual(
    Float64Array.from(bodies, (body) => x[world.idOf(body)]),
    expected,
  );
  return {
    Slider: name,
    'By hand, ms': loop.ms / TICKS_PER_ROUND,
    'Tickwork, ms': engine.ms / TICKS_PER_ROUND,
    Ratio: engine.ratio,
  };
}

export default async function sliders(): Promise<void> {
  const rows = [];
  for (const each of [sine, sawtooth, perlin, target, linear]) rows.push(await measure(each));
  printTable(`One tick of ${COUNT.toLocaleString('en')} sliders, each bound to a field`, rows);
}
