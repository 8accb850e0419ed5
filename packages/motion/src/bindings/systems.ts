import { service, system } from 'tickwork';
import type { Component, World } from 'tickwork';
import { heldFunction } from '../functions.ts';
import { discard } from '../handle.ts';
import { makeBatches } from './batch.ts';
import type { Batch } from './batch.ts';
import { CallBinding, componentNamed, FieldBinding, liveRow, valuesOf } from './components.ts';
import type { Sink } from './components.ts';

const Cache = service('Binding cache', () => ({
  revision: -1,
  batches: [] as Batch[],
  /** By cell of `CallBinding.from`. */
  sources: [] as Component[],
}));

export const writeBindings = system('writeBindings', {
  stage: 'motion',
  query: [FieldBinding],
  writes: [FieldBinding],
  run({ world, entities }) {
    const cache = world.service(Cache);
    if (cache.revision !== world.revisionOf(FieldBinding)) {
      cache.batches = makeBatches(world, entities.length);
      cache.revision = world.revisionOf(FieldBinding);
    }
    for (const batch of cache.batches) batch.write();
  },
});

function sourceComponent(world: World, cell: number): Component {
  const { sources } = world.service(Cache);
  return (sources[cell] ??= componentNamed(world, world.pool(CallBinding, 'from')[cell]));
}

export const callBindings = system('callBindings', {
  stage: 'motion',
  query: [CallBinding],
  writes: [CallBinding],
  run({ world, entities, columns }) {
    // A sink may make bindings and so replace the arrays, which are therefore not unpacked.
    const bindings = columns(CallBinding);
    for (const id of entities) {
      if (!world.has(id, CallBinding)) continue;
      const row = world.rowOf(id, CallBinding);
      const from = sourceComponent(world, bindings.from[row]);
      const sourceRow = liveRow(world, bindings.source[row], from);
      const sink = heldFunction<Sink>(world, id, 'sink');
      if (sourceRow < 0 || !sink) {
        discard(world, id, CallBinding);
        continue;
      }
      const value = valuesOf(world, from)[sourceRow] * bindings.scale[row] + bindings.offset[row];
      const applied = sink(value, bindings.applied[row]);
      if (world.has(id, CallBinding)) bindings.applied[world.rowOf(id, CallBinding)] = applied;
    }
  },
});
