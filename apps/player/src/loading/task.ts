import { signal } from '@preact/signals';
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
  readonly label = signal('Opening');
  readonly fraction = signal(0);
  readonly #controller = new AbortController();
  #sliceStart = 0;

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  cancel(): void {
    this.#controller.abort();
  }

  /** The progress of one step, which fills a part of the bar. It throws once cancelled. */
  step(label: string, from: number, to: number): Progress {
    return async (fraction) => {
      if (this.label.peek() !== label || performance.now() - this.#sliceStart > SLICE) {
        this.label.value = label;
        this.fraction.value = from + (to - from) * fraction;
        await nextTurn();
        this.#sliceStart = performance.now();
      }
      this.signal.throwIfAborted();
    };
  }
}
