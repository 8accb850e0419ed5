import { createControls } from 'tickwork/browser';
import type { Bindings, Controls } from 'tickwork/browser';

export interface RebindableControls extends Controls {
  rebind(bindings: Bindings): void;
}

/** Controls whose bindings can change under a running loop. */
export function createRebindable(element: HTMLElement): RebindableControls {
  let controls = createControls(element, {});
  return {
    rebind(bindings) {
      controls.dispose();
      controls = createControls(element, bindings);
    },
    set: (action, value) => controls.set(action, value),
    poll: (time) => controls.poll(time),
    feed: (world, time) => controls.feed(world, time),
    skip: () => controls.skip(),
    dispose: () => controls.dispose(),
  };
}
