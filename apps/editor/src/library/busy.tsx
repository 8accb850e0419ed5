import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { TickworkError } from 'tickwork';
import { Failure, Task } from 'tickwork/browser';
import { Button, Dialog, showDialog } from '../ui/index.ts';

/** A job that is done sooner than this many milliseconds shows nothing. */
const PATIENCE = 250;

/** Does a long job behind a progress bar that can cancel it. Undefined if the user does. */
export async function whileBusy<T>(
  title: string,
  job: (task: Task) => Promise<T>,
): Promise<T | undefined> {
  const state = signal({ label: '', fraction: 0 });
  const task = new Task((label, fraction) => (state.value = { label, fraction }));
  const Bar = (): JSX.Element => (
    <div class="stack busy">
      <span class="muted">{state.value.label}</span>
      <progress value={state.value.fraction} />
    </div>
  );
  const cancel = (): void => task.cancel();
  let over = false;
  let hide: (() => void) | undefined;
  const timer = setTimeout(() => {
    void showDialog((close) => {
      hide = close;
      if (over) queueMicrotask(close);
      return (
        <Dialog title={title} onClose={cancel} actions={<Button onClick={cancel}>Cancel</Button>}>
          <Bar />
        </Dialog>
      );
    });
  }, PATIENCE);
  try {
    return await job(task);
  } catch (error) {
    if (task.signal.aborted) return undefined;
    throw error instanceof Failure ? new TickworkError(`${error.title}. ${error.message}`) : error;
  } finally {
    over = true;
    clearTimeout(timer);
    hide?.();
  }
}
