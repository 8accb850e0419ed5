import type { JSX } from 'preact';
import { firstLight } from '../bundled.ts';
import type { Failure } from 'tickwork/browser';
import type { ShownTask } from '../shown-task.ts';
import type { Choice, Player } from '../player.ts';
import { Bar, Button, OpenButton, Panel } from './parts.tsx';

interface Props {
  readonly player: Player;
}

/** The way on from a dead end: back to the open level if there is one, or to another. */
function WaysOn({ player }: Props): JSX.Element {
  return (
    <div class="actions">
      {player.session.value ? (
        <Button primary onClick={() => player.dismiss()}>
          Back to the level
        </Button>
      ) : (
        <Button primary icon="play" onClick={() => void player.openBundled()}>
          Play {firstLight.name}
        </Button>
      )}
      <OpenButton player={player} />
    </div>
  );
}

function CancelButton({ player }: Props): JSX.Element {
  return (
    <div class="actions">
      <Button onClick={() => player.dismiss()}>Cancel</Button>
    </div>
  );
}

export function EmptyPanel({ player }: Props): JSX.Element {
  return (
    <Panel eyebrow="Tickwork" title="No level is open">
      <p class="message">Drop a level anywhere on this page, or pick one.</p>
      <WaysOn player={player} />
    </Panel>
  );
}

export function LoadingPanel({ player, task }: Props & { readonly task: ShownTask }): JSX.Element {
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
}: Props & { readonly failure: Failure }): JSX.Element {
  return (
    <Panel role="alertdialog" tone="bad" title={failure.title}>
      <p class="message" role="alert">
        {failure.message}
      </p>
      {player.canDraw && <WaysOn player={player} />}
    </Panel>
  );
}

export function ChoicePanel({ player, choice }: Props & { readonly choice: Choice }): JSX.Element {
  return (
    <Panel eyebrow={choice.file} title={`Choose one of ${choice.levels.length} levels`}>
      <ol class="choices">
        {choice.levels.map((level, index) => (
          <li key={index}>
            <button type="button" onClick={() => choice.pick(level)}>
              {level.name}
            </button>
          </li>
        ))}
      </ol>
      <CancelButton player={player} />
    </Panel>
  );
}
