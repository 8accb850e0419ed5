import { event, system } from 'tickwork';
import type { AnyComponent, Component, Entity, System, World } from 'tickwork';
import { heldFunction } from '../functions.ts';

/** A period or delay is over, or a target or an end is reached. */
export const SliderCompleted = event('SliderCompleted', {
  slider: { type: 'entity', doc: 'The slider, timer or animator.' },
});

/** The fields of everything that is stepped. */
export const steppingFields = {
  manual: { type: 'bool', doc: 'Moves only when step or advance is called.' },
  events: { type: 'bool', default: true, doc: 'Emits SliderCompleted.' },
  calls: { type: 'bool', doc: 'Whether it has a callback.' },
} as const;

export const SHORTEST_PERIOD = 1e-9;

/** The fields of everything that runs through periods. */
export const periodFields = {
  period: { type: 'f64', default: 1, min: SHORTEST_PERIOD, unit: 'seconds' },
  timescale: { type: 'f64', default: 1, min: 0, doc: 'How fast its time passes.' },
  progress: { type: 'f64', doc: 'How much of the period has passed.' },
} as const;

/** The fields of what swings about a middle value. There may be very many, so they are quiet. */
export const swingFields = {
  value: 'f64',
  amplitude: { type: 'f64', default: 1, doc: 'Half of the full height.' },
  yOffset: { type: 'f64', doc: 'The value that it swings about.' },
  events: { ...steppingFields.events, default: false },
} as const;

/** A callback or event that is owed. It waits for the loop, whose columns user code could move. */
export interface Notice {
  readonly row: number;
  readonly calls: boolean;
  readonly emits: boolean;
  /** Given to the callback ahead of the step's extra arguments. */
  readonly argument?: number;
}

/** Some rows to move on in time: all of them for a system, one for a handle. */
export interface Pass {
  readonly world: World;
  readonly first: number;
  readonly end: number;
  readonly seconds: number;
  /** Whether manual rows move too. */
  readonly byHand: boolean;
  /** False for `advance`, which leaves values alone. */
  readonly updates: boolean;
  readonly notices: Notice[];
}

/** One component and the loop that moves it. */
export interface Family {
  readonly component: AnyComponent;
  /** A row that owes a notice keeps its old value until its callback has run. */
  readonly updatesLate: boolean;
  run(pass: Pass): void;
}

/** Notes a completion if anyone wants to hear of it, and returns whether anyone does. */
export function complete(pass: Pass, row: number, calls: number, events: number): boolean {
  if (calls === 0 && events === 0) return false;
  pass.notices.push({ row, calls: calls !== 0, emits: events !== 0 });
  return true;
}

function updateValue(family: Family, world: World, slider: Entity): void {
  if (!world.has(slider, family.component)) return;
  const first = world.rowOf(world.idOf(slider), family.component);
  const end = first + 1;
  family.run({ world, first, end, seconds: 0, byHand: true, updates: true, notices: [] });
}

function deliver(family: Family, pass: Pass, extra: readonly unknown[]): void {
  const { world, notices } = pass;
  const { component } = family;
  const sliders = notices.map(({ row }) => world.entityOf(world.holderOf(row, component)));
  notices.forEach(({ calls, emits, argument }, index) => {
    const slider = sliders[index];
    if (!world.has(slider, component)) return;
    const callback = calls ? heldFunction(world, slider, 'callback') : undefined;
    if (argument === undefined) callback?.(...extra);
    else callback?.(argument, ...extra);
    if (family.updatesLate && pass.updates) updateValue(family, world, slider);
    if (emits) world.emit(SliderCompleted, { slider });
  });
}

export function runPass(family: Family, pass: Pass, extra: readonly unknown[] = []): void {
  family.run(pass);
  if (pass.notices.length > 0) deliver(family, pass, extra);
}

export function steppingSystem(name: string, family: Family): System {
  return system(name, {
    stage: 'motion',
    query: [family.component],
    writes: [family.component as Component],
    run({ world, entities, dt: seconds }) {
      const end = entities.length;
      runPass(family, { world, first: 0, end, seconds, byHand: false, updates: true, notices: [] });
    },
  });
}
