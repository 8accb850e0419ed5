import { component, createWorld, entityPool, plugin, system } from 'tickwork';
import { byComponent, populate, sizeOf, sum } from './workloads.ts';
import type { Library, Workload } from './workloads.ts';

const describe = (name: string) => component(name, { value: 'f64' });
type Described = ReturnType<typeof describe>;

/** `plain` is the everyday way to write it; `tuned` uses spans, a pool, or switching. */
type Style = 'plain' | 'tuned';

function increment(name: string, Of: Described, style: Style) {
  const shared = { stage: 'update', query: [Of], writes: [Of] } as const;
  if (style === 'plain') {
    return system(name, {
      ...shared,
      run({ entities, columns }) {
        const { value } = columns(Of);
        for (const id of entities) value[id] += 1;
      },
    });
  }
  return system(name, {
    ...shared,
    run({ spans, columns }) {
      const { value } = columns(Of);
      for (const { start, end } of spans) for (let id = start; id < end; id++) value[id] += 1;
    },
  });
}

function swap(name: string, First: Described, Second: Described, style: Style) {
  const shared = { stage: 'update', query: [First, Second], writes: [First, Second] } as const;
  if (style === 'plain') {
    return system(name, {
      ...shared,
      run({ entities, columns }) {
        const first = columns(First).value;
        const second = columns(Second).value;
        for (const id of entities) {
          const held = first[id];
          first[id] = second[id];
          second[id] = held;
        }
      },
    });
  }
  return system(name, {
    ...shared,
    run({ spans, columns }) {
      const first = columns(First).value;
      const second = columns(Second).value;
      for (const { start, end } of spans) {
        for (let id = start; id < end; id++) {
          const held = first[id];
          first[id] = second[id];
          second[id] = held;
        }
      }
    },
  });
}

function setUp(workload: Workload, style: Style) {
  const all = byComponent(workload, describe);
  const { A, B } = all;
  const Bs = entityPool('Bs', B);
  let met = 0;

  const systems = workload.passes.map(([first, second], index) =>
    second
      ? swap(`pass${index}`, all[first], all[second], style)
      : increment(`pass${index}`, all[first], style),
  );
  const kind = `${style} ${workload.churn}`;
  const grow = system('grow', {
    stage: 'update',
    query: [A],
    run({ world, entities }) {
      const pool = world.poolOf(Bs);
      if (kind === 'plain cycle') for (const _ of entities) world.spawn(B);
      if (kind === 'tuned cycle') for (const _ of entities) pool.spawn();
      if (kind === 'plain addRemove') for (const id of entities) world.add(id, B);
      if (kind === 'tuned addRemove') for (const id of entities) world.setEnabled(id, true, B);
    },
  });
  const shrink = system('shrink', {
    stage: 'update',
    query: [B],
    run({ world, entities }) {
      const pool = world.poolOf(Bs);
      met += entities.length;
      if (kind === 'plain cycle') for (const id of entities) world.destroy(id);
      if (kind === 'tuned cycle') for (const id of entities) pool.despawn(id);
      if (kind === 'plain addRemove') for (const id of entities) world.remove(id, B);
      if (kind === 'tuned addRemove') for (const id of entities) world.setEnabled(id, false, B);
    },
  });

  const world = createWorld({
    plugins: [plugin('bench', { systems: workload.churn ? [grow, shrink] : systems })],
  });
  populate(workload, (names) => {
    const entity = world.spawn(...names.map((name, value) => all[name]({ value })));
    if (kind !== 'tuned addRemove') return;
    world.add(entity, B);
    world.setEnabled(entity, false, B);
  });
  if (kind === 'tuned cycle') world.poolOf(Bs).reserve(sizeOf(workload));

  const total = (name: string) =>
    sum(world.query(all[name]).entities, (id) => world.columns(all[name]).value[id]);
  return { step: () => world.step(), totals: () => ({ ...byComponent(workload, total), met }) };
}

export const tickworkPlain: Library = (workload) => setUp(workload, 'plain');
export const tickworkTuned: Library = (workload) => setUp(workload, 'tuned');
