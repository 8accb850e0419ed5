import { deepStrictEqual } from 'node:assert';
import { bare } from './ecs/bare.ts';
import { becsy } from './ecs/becsy.ts';
import { bitecs } from './ecs/bitecs.ts';
import { koota } from './ecs/koota.ts';
import { miniplex } from './ecs/miniplex.ts';
import { tickworkPlain, tickworkTuned } from './ecs/tickwork.ts';
import { scaled, workloads } from './ecs/workloads.ts';
import type { Instance, Workload } from './ecs/workloads.ts';
import { compare, printTable } from './harness.ts';

/** Ratios are to the first of these that can do the workload. */
const libraries = {
  'bare loop': bare,
  bitecs,
  Tickwork: tickworkPlain,
  'Tickwork, tuned': tickworkTuned,
  koota,
  miniplex,
  becsy,
};

async function repeat(instance: Instance, steps: number): Promise<void> {
  for (let i = 0; i < steps; i++) {
    const pending = instance.step();
    if (pending instanceof Promise) await pending;
  }
}

async function measure(usual: Workload, scale: number): Promise<Record<string, string>> {
  const workload = scaled(usual, scale);
  const instances = new Map<string, Instance>();
  for (const [name, library] of Object.entries(libraries)) {
    const instance = await library(workload);
    if (instance) instances.set(name, instance);
  }
  // Odd, like the count of rounds, so that swaps leave a mark on the totals.
  const steps = scale > 1 ? 1 : workload.churn ? 5 : 101;
  const contenders = [...instances].map(([name, instance]) => ({
    name,
    run: () => repeat(instance, steps),
  }));
  const timings = await compare(
    contenders,
    scale > 1 && workload.churn ? { rounds: 5, warmUps: 2 } : { rounds: 21, warmUps: 8 },
  );

  let expected: Record<string, number> | undefined;
  for (const [name, instance] of instances) {
    const totals = await instance.totals();
    deepStrictEqual(totals, (expected ??= totals), `${name} disagrees on ${workload.name}`);
    await instance.dispose?.();
  }

  const cells = Object.keys(libraries).map((library) => {
    const timing = timings.find(({ name }) => name === library);
    const micros = timing && Number(((timing.ms * 1000) / steps).toPrecision(3));
    return [library, timing ? `${micros} (${timing.ratio.toFixed(2)})` : '-'];
  });
  return { Workload: workload.name, ...Object.fromEntries(cells) };
}

export default async function ecs(): Promise<void> {
  for (const scale of [1, 100]) {
    const rows: Record<string, string>[] = [];
    for (const workload of workloads) rows.push(await measure(workload, scale));
    printTable(
      `ECS workloads at ${scale} times the usual size: µs a step (ratio to the first)`,
      rows,
    );
  }
}
