import { addComponent, addEntity, createWorld, query, removeComponent, removeEntity } from 'bitecs';
import { byComponent, populate, sizeOf, sum } from './workloads.ts';
import type { Library } from './workloads.ts';

export const bitecs: Library = (workload) => {
  const world = createWorld();
  const all = byComponent(workload, () => ({ value: new Float64Array(2 * sizeOf(workload) + 1) }));
  const { A, B } = all;
  let met = 0;
  populate(workload, (names) => {
    const id = addEntity(world);
    names.forEach((name, value) => {
      addComponent(world, id, all[name]);
      all[name].value[id] = value;
    });
  });

  const passes = workload.passes.map((pass) => {
    const terms = pass.map((name) => all[name]);
    const [first, second] = terms.map(({ value }) => value);
    return second
      ? () => swap(query(world, terms), first, second)
      : () => increment(query(world, terms), first);
  });

  function churn(): void {
    const cycle = workload.churn === 'cycle';
    for (const id of query(world, [A])) {
      const holder = cycle ? addEntity(world) : id;
      addComponent(world, holder, B);
      B.value[holder] = 0;
    }
    for (const id of query(world, [B])) {
      met++;
      if (cycle) removeEntity(world, id);
      else removeComponent(world, id, B);
    }
  }

  const total = (name: string) => sum(query(world, [all[name]]), (id) => all[name].value[id]);
  return {
    step: workload.churn ? churn : () => passes.forEach((pass) => pass()),
    totals: () => ({ ...byComponent(workload, total), met }),
  };
};

function increment(ids: ArrayLike<number>, values: Float64Array): void {
  for (let i = 0; i < ids.length; i++) values[ids[i]] += 1;
}

function swap(ids: ArrayLike<number>, first: Float64Array, second: Float64Array): void {
  for (let i = 0; i < ids.length; i++) {
    const id = ids[i];
    const held = first[id];
    first[id] = second[id];
    second[id] = held;
  }
}
