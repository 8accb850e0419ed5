import { byComponent, populate, sizeOf, sum } from './workloads.ts';
import type { Library } from './workloads.ts';

/** No library: it knows in advance that each pass covers one unbroken stretch of each array. */
export const bare: Library = (workload) => {
  if (workload.churn) return undefined;
  const arrays = byComponent(workload, () => new Float64Array(sizeOf(workload)));
  const held: (readonly string[])[] = [];
  populate(workload, (components) => {
    components.forEach((name, value) => (arrays[name][held.length] = value));
    held.push(components);
  });
  const passes = workload.passes.map((pass) => {
    const matches = (components: readonly string[]) =>
      pass.every((name) => components.includes(name));
    const [start, end] = [held.findIndex(matches), held.findLastIndex(matches) + 1];
    const [first, second] = pass.map((name) => arrays[name]);
    return second ? () => swap(first, second, start, end) : () => increment(first, start, end);
  });
  return {
    step: () => passes.forEach((pass) => pass()),
    totals: () => ({ ...byComponent(workload, (name) => sum(arrays[name], Number)), met: 0 }),
  };
};

function increment(values: Float64Array, start: number, end: number): void {
  for (let i = start; i < end; i++) values[i] += 1;
}

function swap(first: Float64Array, second: Float64Array, start: number, end: number): void {
  for (let i = start; i < end; i++) {
    const held = first[i];
    first[i] = second[i];
    second[i] = held;
  }
}
