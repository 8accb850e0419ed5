import { UsageError } from '../errors.ts';
import type { Plugin } from './plugin.ts';
import { frameStages, tickStages } from './system.ts';
import type { System } from './system.ts';

interface Node {
  readonly system: System;
  readonly plugin: Plugin;
  /** The systems of the same stage that are declared to run earlier. */
  readonly follows: Node[];
}

const STAGES = [...tickStages, ...frameStages];

function collect(plugins: readonly Plugin[]): Map<string, Node> {
  const nodes = new Map<string, Node>();
  for (const plugin of plugins) {
    for (const system of plugin.systems ?? []) {
      const twin = nodes.get(system.name);
      if (twin) {
        throw new UsageError(
          `Plugins ${twin.plugin.name} and ${plugin.name} both have a system named ` +
            `${system.name}. Rename one, or list it once.`,
        );
      }
      nodes.set(system.name, { system, plugin, follows: [] });
    }
  }
  return nodes;
}

function link(earlier: Node | undefined, later: Node | undefined): void {
  if (!earlier || !later) return;
  const [first, second] = [earlier.system, later.system];
  if (first.stage === second.stage) later.follows.push(earlier);
  else if (STAGES.indexOf(first.stage) > STAGES.indexOf(second.stage)) {
    throw new UsageError(
      `System ${first.name} must run before ${second.name}, but its stage (${first.stage}) comes ` +
        `after ${second.stage}. Change a stage, or drop the before/after.`,
    );
  }
}

/** Declaration order, except that a system pulls those it must follow ahead of itself. */
function sort(nodes: readonly Node[]): Node[] {
  const sorted = new Set<Node>();
  const visit = (node: Node, path: readonly Node[]): void => {
    if (sorted.has(node)) return;
    if (path.includes(node)) {
      const cycle = [...path.slice(path.indexOf(node)), node].map(({ system }) => system.name);
      throw new UsageError(
        `These systems each wait for the next: ${cycle.join(' → ')}. ` +
          'Drop one of their before/after entries.',
      );
    }
    for (const earlier of nodes)
      if (node.follows.includes(earlier)) visit(earlier, [...path, node]);
    sorted.add(node);
  };
  for (const node of nodes) visit(node, []);
  return [...sorted];
}

/** Order within a plugin is its author's choice; order between plugins has to be asked for. */
function checkWriters(sorted: readonly Node[]): void {
  const ancestors = new Map<Node, Set<Node>>();
  sorted.forEach((node, index) => {
    const earlier = sorted.slice(0, index);
    const parents = [...node.follows, ...earlier.filter(({ plugin }) => plugin === node.plugin)];
    const ordered = new Set(
      parents.flatMap((parent) => [parent, ...(ancestors.get(parent) ?? [])]),
    );
    ancestors.set(node, ordered);
    for (const other of earlier) {
      const shared = node.system.writes.find((state) => other.system.writes.includes(state));
      if (!shared || ordered.has(other)) continue;
      throw new UsageError(
        `Systems ${other.system.name} (plugin ${other.plugin.name}) and ${node.system.name} ` +
          `(plugin ${node.plugin.name}) both write ${shared.name} in stage ${node.system.stage}, ` +
          `in no declared order. Give ${node.system.name} after: ['${other.system.name}'] or before.`,
      );
    }
  });
}

/** All the plugins' systems in run order: by stage, then before/after, then declaration. */
export function orderSystems(plugins: readonly Plugin[]): System[] {
  const nodes = collect(plugins);
  for (const node of nodes.values()) {
    for (const name of node.system.after) link(nodes.get(name), node);
    for (const name of node.system.before) link(node, nodes.get(name));
  }
  return STAGES.flatMap((stage) => {
    const sorted = sort([...nodes.values()].filter(({ system }) => system.stage === stage));
    checkWriters(sorted);
    return sorted.map(({ system }) => system);
  });
}
