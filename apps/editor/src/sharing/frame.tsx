import type { ComponentChildren, JSX } from 'preact';
import { Dialog } from '../ui/index.ts';
import type { Sharer } from './sharer.ts';
import './sharing.css';

export interface StepProps {
  readonly sharer: Sharer;
  close(): void;
}

interface FrameProps extends StepProps {
  readonly actions: ComponentChildren;
  readonly children: ComponentChildren;
  onSubmit(): void;
}

/** The dialog around each step, which says how the last request went. */
export function Frame({ sharer, close, actions, children, onSubmit }: FrameProps): JSX.Element {
  const job = sharer.job.value;
  return (
    <Dialog
      title={`Share ${sharer.offer.level.name}`}
      width={460}
      actions={actions}
      onClose={close}
      onSubmit={onSubmit}
    >
      <div class="stack sharing">
        {children}
        {job && (
          <label>
            <span>{job.state === 'waiting' ? 'In the queue' : 'Replaying your runs'}</span>
            <progress value={job.progress} />
          </label>
        )}
        <p class="bad" role="alert">
          {sharer.error}
        </p>
        <p class="good" role="status">
          {sharer.success}
        </p>
      </div>
    </Dialog>
  );
}
