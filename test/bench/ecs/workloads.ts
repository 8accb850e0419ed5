// The five workloads that noctjs/ecs-benchmark made customary. Every component is one number.

/** Adds one to a component's number, or swaps two components' numbers. */
export type Pass = readonly [string] | readonly [string, string];

export interface Workload {
  readonly name: string;
  /** At the usual size. Each component's number starts as its place in the list. */
  readonly groups: readonly { readonly count: number; readonly components: readonly string[] }[];
  readonly passes: readonly Pass[];
  /**
   * After the passes. `cycle`: for each A, spawn a B; then destroy every B. `addRemove`: give each A
   * a B; then take it from every B. Either way the Bs that were met are counted.
   */
  readonly churn?: 'cycle' | 'addRemove';
}

/** A workload set up in one library. */
export interface Instance {
  step(): unknown;
  /** The sum of each component's numbers, and under `met` the count of Bs. */
  totals(): Record<string, number> | Promise<Record<string, number>>;
  dispose?(): unknown;
}

export type Library = (workload: Workload) => Instance | undefined | Promise<Instance | undefined>;

const group = (count: number, letters: string) => ({ count, components: [...letters] });

export const workloads: readonly Workload[] = [
  { name: 'packed', groups: [group(1000, 'ABCDE')], passes: [['A'], ['B'], ['C'], ['D'], ['E']] },
  {
    name: 'simple',
    groups: ['AB', 'ABC', 'ABCD', 'ABCE'].map((letters) => group(1000, letters)),
    passes: [
      ['A', 'B'],
      ['C', 'D'],
      ['C', 'E'],
    ],
  },
  {
    name: 'fragmented',
    groups: [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => ({
      count: 100,
      components: [letter, 'Data'],
    })),
    passes: [['Data'], ['Z']],
  },
  { name: 'entity cycle', groups: [group(1000, 'A')], passes: [], churn: 'cycle' },
  { name: 'add/remove', groups: [group(1000, 'A')], passes: [], churn: 'addRemove' },
];

export function scaled(workload: Workload, scale: number): Workload {
  return {
    ...workload,
    groups: workload.groups.map((each) => ({ ...each, count: each.count * scale })),
  };
}

export function sizeOf({ groups }: Workload): number {
  return groups.reduce((sum, { count }) => sum + count, 0);
}

/** Something for each component that the workload uses. */
export function byComponent<T>({ groups }: Workload, make: (name: string) => T): Record<string, T> {
  const names = new Set(['A', 'B', ...groups.flatMap(({ components }) => components)]);
  return Object.fromEntries([...names].map((name) => [name, make(name)]));
}

export function populate(
  { groups }: Workload,
  spawn: (components: readonly string[]) => void,
): void {
  for (const { count, components } of groups) for (let i = 0; i < count; i++) spawn(components);
}

export function sum<T>(items: Iterable<T>, valueOf: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}
