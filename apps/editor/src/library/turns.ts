/** Milliseconds of work in the background after which the page gets a turn. */
const SLICE = 6;

/** Lets the page answer its user. Unlike a timer, a message is not held back in a hidden tab. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(undefined);
  });
}

/** Returns what a long job awaits between its steps, which pauses it whenever a slice is used up. */
export function inSlices(): () => Promise<void> {
  let start = performance.now();
  return async () => {
    if (performance.now() - start < SLICE) return;
    await nextTurn();
    start = performance.now();
  };
}
