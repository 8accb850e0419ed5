import type { Progress } from 'tickwork/level';

/** Milliseconds of work after which the page gets a turn. */
const SLICE = 25;

/** Unlike a timer, a message is not held back while the tab is hidden. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(undefined);
  });
}

/** A long job that shows its progress, lets the page breathe, and can be cancelled. */
export class Task {
  readonly #show: (label: string, fraction: number) => void;
  readonly #controller = new AbortController();
  #label = '';
  #sliceStart = 0;

  constructor(show: (label: string, fraction: number) => void) {
    this.#show = show;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  cancel(): void {
    this.#controller.abort();
  }

  /** The progress of one step, which fills a part of the bar. It throws once cancelled. */
  step(label: string, from: number, to: number): Progress {
    return async (fraction) => {
      if (this.#label !== label || performance.now() - this.#sliceStart > SLICE) {
        this.#label = label;
        this.#show(label, from + (to - from) * fraction);
        await nextTurn();
        this.#sliceStart = performance.now();
      }
      this.signal.throwIfAborted();
    };
  }
}
