import type { JSX } from 'preact';
import type { Failure } from 'tickwork/browser';
import type { ShownTask } from '../shown-task.ts';
import { OpenButton } from './buttons.tsx';
import { Bar, Button, Panel } from './parts.tsx';
import type { PlayerProps } from './parts.tsx';

/** The way on from a dead end: back to the open level if there is one, or to another. */
function WaysOn({ player }: PlayerProps): JSX.Element {
  return (
    <div class="actions">
      <Button primary onClick={() => player.dismiss()}>
        {player.session.value ? 'Back to the level' : 'Home'}
      </Button>
      <OpenButton player={player} />
    </div>
  );
}

export function CancelButton({ player }: PlayerProps): JSX.Element {
  return (
    <div class="actions">
      <Button onClick={() => player.dismiss()}>Cancel</Button>
    </div>
  );
}

export function LoadingPanel({
  player,
  task,
}: PlayerProps & { readonly task: ShownTask }): JSX.Element {
  return (
    <Panel eyebrow="Tickwork" title="Loading">
      <p class="message step">{task.label}</p>
      <Bar label="Loading" fraction={task.fraction} />
      <CancelButton player={player} />
    </Panel>
  );
}

export function FailurePanel({
  player,
  failure,
}: PlayerProps & { readonly failure: Failure }): JSX.Element {
  return (
    <Panel role="alertdialog" tone="bad" title={failure.title}>
      <p class="message" role="alert">
        {failure.message}
      </p>
      {player.canDraw && <WaysOn player={player} />}
    </Panel>
  );
}
