import { system } from 'tickwork';
import { Callbacks } from '../state/callbacks.ts';
import { Ticking } from '../state/things.ts';

/** Queues the callbacks that objects have for every tick. */
export const tickObjects = system('tickObjects', {
  stage: 'update',
  query: [Ticking],
  run({ world, entities }) {
    const callbacks = world.service(Callbacks);
    for (const id of entities) callbacks.notify(id, 'tick');
  },
});

/** Makes the calls that this tick has queued. */
export const runCallbacks = system('runCallbacks', {
  stage: 'end',
  run: ({ world }) => world.service(Callbacks).run(),
});
