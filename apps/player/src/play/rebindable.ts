import { createControls } from 'tickwork/browser';
import type { Bindings, Controls, ControlsOptions } from 'tickwork/browser';

export interface RebindableControls extends Controls {
  rebind(bindings: Bindings, options?: ControlsOptions): void;
}

/** Controls whose bindings can change under a running loop. */
export function createRebindable(element: HTMLElement): RebindableControls {
  let controls = createControls(element, {});
  return {
    rebind(bindings, options) {
      controls.dispose();
      controls = createControls(element, bindings, options);
    },
    set: (action, value) => controls.set(action, value),
    lockPointer: (on) => controls.lockPointer(on),
    poll: (time) => controls.poll(time),
    feed: (world, time) => controls.feed(world, time),
    skip: () => controls.skip(),
    dispose: () => controls.dispose(),
  };
}
