import { System, Type, World } from '@lastolivegames/becsy/lib/perf.js';
import { byComponent, populate, sizeOf, sum } from './workloads.ts';
import type { Library } from './workloads.ts';

function describe(name: string) {
  const { [name]: described } = {
    [name]: class {
      static schema = { value: Type.float64 };
      declare value: number;
    },
  };
  return described;
}

/** Its build without run-time checks. */
export const becsy: Library = async (workload) => {
  const all = byComponent(workload, describe);
  const types = Object.values(all);
  const cycle = workload.churn === 'cycle';
  let met = 0;
  let totals: Record<string, number> | undefined;
  let counting = false;

  // One system, because becsy would otherwise ask for an order between writers.
  class Everything extends System {
    passes = workload.passes.map((pass) => {
      const terms = pass.map((name) => all[name]);
      return { terms, query: this.query((q) => q.current.with(...terms).using(...types).write) };
    });
    holders = byComponent(workload, (name) =>
      this.query((q) => q.current.with(all[name]).using(...types).write),
    );

    override execute(): void {
      if (counting) {
        totals = byComponent(workload, (name) =>
          sum(this.holders[name].current, (e) => e.read(all[name]).value),
        );
        return;
      }
      for (const { terms, query } of this.passes) {
        const [first, second] = terms;
        if (second) swap(query.current, first, second);
        else for (const entity of query.current) entity.write(first).value += 1;
      }
      if (!workload.churn) return;
      for (const entity of this.holders.A.current) {
        if (cycle) this.createEntity(all.B);
        else entity.add(all.B);
      }
    }
  }

  class Shrink extends System {
    order = this.schedule((s) => s.after(Everything));
    holders = this.query((q) => q.current.with(all.B).write);

    override execute(): void {
      for (const entity of this.holders.current) {
        met++;
        if (cycle) entity.delete();
        else entity.remove(all.B);
      }
    }
  }

  const room = 8 * sizeOf(workload);
  const world = await World.create({
    defs: [types, Everything, workload.churn ? [Shrink] : []],
    maxEntities: room,
    maxLimboComponents: room,
    maxShapeChangesPerFrame: 2 * room,
  });
  populate(workload, (names) =>
    world.createEntity(...names.flatMap((name, value) => [all[name], { value }])),
  );

  return {
    step: () => world.execute(),
    async totals() {
      counting = true;
      await world.execute();
      return { ...totals, met };
    },
    dispose: () => world.terminate(),
  };
};

function swap(entities, First, Second): void {
  for (const entity of entities) {
    const [first, second] = [entity.write(First), entity.write(Second)];
    const held = first.value;
    first.value = second.value;
    second.value = held;
  }
}
