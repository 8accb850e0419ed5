import { World } from 'miniplex';
import { byComponent, populate, sum } from './workloads.ts';
import type { Library } from './workloads.ts';

/** Compiled for each pass, so that its properties are named in the code as a user's would be. */
function compile([first, second]: readonly string[]) {
  const body = second
    ? `const held = e.${first}; e.${first} = e.${second}; e.${second} = held;`
    : `e.${first} += 1;`;
  return new Function('entities', `for (const e of entities) { ${body} }`);
}

export const miniplex: Library = (workload) => {
  const world = new World<Record<string, number>>();
  let met = 0;
  populate(workload, (names) =>
    world.add(Object.fromEntries(names.map((name, value) => [name, value]))),
  );

  const passes = workload.passes.map((pass) => {
    const [query, run] = [world.with(...pass), compile(pass)];
    return () => run(query.entities);
  });

  const [withA, withB] = [world.with('A'), world.with('B')];
  function churn(): void {
    const cycle = workload.churn === 'cycle';
    for (const entity of withA) {
      if (cycle) world.add({ B: 0 });
      else world.addComponent(entity, 'B', 0);
    }
    for (const entity of withB) {
      met++;
      if (cycle) world.remove(entity);
      else world.removeComponent(entity, 'B');
    }
  }

  const total = (name: string) => sum(world.entities, (entity) => entity[name] ?? 0);
  return {
    step: workload.churn ? churn : () => passes.forEach((pass) => pass()),
    totals: () => ({ ...byComponent(workload, total), met }),
  };
};
