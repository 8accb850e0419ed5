import { createQuery, createWorld, trait } from 'koota';
import { byComponent, populate, sizeOf, sum } from './workloads.ts';
import type { Library } from './workloads.ts';

/** Through `useStores`, which its manual gives as the fastest way. */
export const koota: Library = (workload) => {
  // At 100 times the usual size, two steps of its entity cycle take over half a minute.
  if (workload.churn && sizeOf(workload) > 10_000) return undefined;
  const world = createWorld();
  const all = byComponent(workload, () => trait({ value: 0 }));
  const { A, B } = all;
  let met = 0;
  populate(workload, (names) => world.spawn(...names.map((name, value) => all[name]({ value }))));

  const passes = workload.passes.map((pass) => {
    const query = createQuery(...pass.map((name) => all[name]));
    if (pass.length === 1) {
      return () =>
        world.query(query).useStores(([{ value }], entities) => {
          for (let i = 0; i < entities.length; i++) value[entities[i].id()] += 1;
        });
    }
    return () =>
      world.query(query).useStores(([{ value: first }, { value: second }], entities) => {
        for (let i = 0; i < entities.length; i++) {
          const id = entities[i].id();
          const held = first[id];
          first[id] = second[id];
          second[id] = held;
        }
      });
  });

  function churn(): void {
    const cycle = workload.churn === 'cycle';
    for (const entity of world.query(A)) {
      if (cycle) world.spawn(B);
      else entity.add(B);
    }
    for (const entity of world.query(B)) {
      met++;
      if (cycle) entity.destroy();
      else entity.remove(B);
    }
  }

  const total = (name: string) =>
    sum(world.query(all[name]), (entity) => entity.get(all[name]).value);
  return {
    step: workload.churn ? churn : () => passes.forEach((pass) => pass()),
    totals: () => ({ ...byComponent(workload, total), met }),
  };
};
