import { UsageError } from 'tickwork';
import type { Entity, World } from 'tickwork';
import {
  delayTimer,
  PerlinHandle,
  PerlinSlider,
  perlinSlider,
  periodicTimer,
  rateTimer,
  sawtoothSlider,
  sineSlider,
  squareSlider,
  TargetHandle,
  TargetSlider,
  targetSlider,
  triangleSlider,
  WaveHandle,
  WaveSlider,
} from 'tickwork/motion';
import type { BindingSource } from 'tickwork/motion';
import { isLuaFunction, several } from 'tickwork/script/lua';
import type { HostFunction, LuaValue } from 'tickwork/script/lua';
import { FRAMES_PER_SECOND } from '../../rules/units.ts';
import { entityIn, makeRoom, numberIn, requiredNumber } from './script.ts';
import type { Script } from './script.ts';

/** What every slider and timer can do. */
interface Stepped {
  readonly entity: Entity;
  isAlive(): boolean;
  destroy(): void;
  step(seconds: number): void;
  advance(seconds: number): void;
}

interface Options {
  readonly manual: true;
  readonly events: false;
  callback(): void;
}

interface SliderClass {
  spawn(world: World, options: Options, ...values: LuaValue[]): Stepped;
  /** Those that take and give plain values. */
  readonly methods: readonly string[];
}

type Methods = Record<string, (value?: unknown) => unknown>;

const accessors = (...names: string[]): string[] =>
  names.flatMap((name) => [`set${name}`, `get${name}`]);

const TIMED = accessors('Period', 'Timescale');
const SWINGING = [...TIMED, ...accessors('Value', 'Amplitude', 'YOffset')];
const WAVE = [...SWINGING, ...accessors('XOffset', 'Phase', 'RawOffset')];

const finite = (value: LuaValue): number | undefined =>
  Number.isFinite(value) ? numberIn(value) : undefined;

const sliderClasses: Readonly<Record<string, SliderClass>> = {
  SliderSine: { spawn: sineSlider, methods: WAVE },
  SliderSawtooth: { spawn: sawtoothSlider, methods: WAVE },
  SliderSquare: { spawn: squareSlider, methods: [...WAVE, ...accessors('DutyCycle')] },
  SliderTriangle: { spawn: triangleSlider, methods: [...WAVE, ...accessors('Asymmetry')] },
  SliderTarget: {
    spawn: targetSlider,
    methods: [...TIMED, ...accessors('Value'), 'newTarget', 'stop', 'isMoving', 'setEaseFunction'],
  },
  SliderPerlin: {
    // Its first points are drawn at once, so these cannot wait for setters.
    spawn(world, options, amplitude, yOffset, given) {
      const seed = finite(given) ?? -1;
      return perlinSlider(world, {
        ...options,
        amplitude: finite(amplitude) ?? 1,
        yOffset: finite(yOffset) ?? 0,
        seed: seed >= 0 && seed < 1 ? seed : world.random.next(),
      });
    },
    methods: [...SWINGING, 'randLCG', 'next'],
  },
  TimerPeriodic: { spawn: periodicTimer, methods: [...TIMED, 'reset'] },
  TimerDelay: { spawn: delayTimer, methods: [...TIMED, 'newDelay', 'stop', 'isRunning'] },
  TimerRate: { spawn: rateTimer, methods: accessors('Rate') },
};

/** The slider that a script means, for a parameter to follow. */
export function bindingSource(world: World, value: LuaValue): BindingSource {
  const entity = entityIn(value);
  if (world.has(entity, WaveSlider)) return new WaveHandle(world, entity);
  if (world.has(entity, TargetSlider)) return new TargetHandle(world, entity);
  if (world.has(entity, PerlinSlider)) return new PerlinHandle(world, entity);
  throw new UsageError('follow needs a wave, target or Perlin slider.');
}

/**
 * What the Lua half needs for sliders. Its functions are called from Lua, between an `advance` and
 * a step of no time, so that their arguments never have to cross.
 */
export function sliderHost(script: Script): object {
  const { world } = script;
  const sliders = new Map<LuaValue, Stepped & Methods>();
  const easings = new Map<LuaValue, (progress: number) => LuaValue>();
  let completions = 0;
  const options: Options = { manual: true, events: false, callback: () => void completions++ };

  function sliderOf(entity: LuaValue, method: string): Stepped & Methods {
    const slider = sliders.get(entity);
    if (slider && method in slider) return slider;
    throw new UsageError(`Call ${method} with a colon, on a slider that has not been destroyed.`);
  }

  function argumentOf(method: string, value: LuaValue): unknown {
    if (method === 'newTarget') return requiredNumber(value, 'A target');
    if (method !== 'setEaseFunction' || !isLuaFunction(value)) return value;
    if (!easings.has(value)) easings.set(value, (progress) => value.call(progress));
    return easings.get(value);
  }

  function hostMethod(method: string): HostFunction {
    return (entity, value) =>
      sliderOf(entity, method)[method](argumentOf(method, value)) ?? several();
  }

  const classes = Object.entries(sliderClasses).map(([name, { spawn, methods }]) => {
    const create: HostFunction = (...values) => {
      makeRoom(script);
      const slider = spawn(world, options, ...values);
      sliders.set(slider.entity as unknown as number, slider as Stepped & Methods);
      return slider.entity;
    };
    const natives = Object.fromEntries(methods.map((method) => [method, hostMethod(method)]));
    return [name, { create, natives }];
  });

  /** Returns how often the slider's function is due. */
  function moving(method: 'step' | 'advance'): HostFunction {
    return (entity, frames) => {
      const before = completions;
      sliderOf(entity, method)[method](
        requiredNumber(frames, 'The frame time') / FRAMES_PER_SECOND,
      );
      return completions - before;
    };
  }

  return {
    classes: Object.fromEntries(classes),
    step: moving('step'),
    advance: moving('advance'),
    destroy(entity: LuaValue): void {
      sliders.get(entity)?.destroy();
      sliders.delete(entity);
    },
  };
}
