import type { JSX } from 'preact';
import { commandBindings } from '../settings/current.ts';
import { keyName } from '../settings/key-names.ts';
import type { Command } from '../settings/keys.ts';
import { HoldButton } from './hold-button.tsx';
import { Icon } from './icon.tsx';
import type { IconName } from './icon.tsx';
import type { SessionProps } from './parts.tsx';

interface ToolProps {
  readonly command: Command;
  readonly icon: IconName;
  readonly caption: string;
  onPress(): void;
  onRelease?(): void;
}

function Tool({ command, icon, caption, onPress, onRelease }: ToolProps): JSX.Element {
  const { label = caption, keys } = commandBindings.value[command];
  return (
    <HoldButton class="tool" label={label} onPress={onPress} onRelease={onRelease}>
      <Icon name={icon} />
      <span>
        {caption} {keys?.[0] && <kbd>{keyName(keys[0])}</kbd>}
      </span>
    </HoldButton>
  );
}

export function PracticeTools({ session: { run } }: SessionProps): JSX.Element {
  return (
    <div class="practice-tools" role="group" aria-label="Practice">
      <Tool
        command="checkpoint"
        icon="checkpoint"
        caption="Place"
        onPress={() => run.placeCheckpoint()}
      />
      <Tool
        command="removeCheckpoint"
        icon="noCheckpoint"
        caption="Remove"
        onPress={() => run.checkpoints.removeLast()}
      />
      <Tool
        command="rewind"
        icon="rewind"
        caption="Rewind"
        onPress={() => run.startRewinding()}
        onRelease={() => run.stopRewinding()}
      />
    </div>
  );
}

/** The buttons that the level needs under each thumb. The style sheet shows them on touch screens. */
export function TouchPads({ session: { game, controls } }: SessionProps): JSX.Element {
  const buttons = game.view.touchButtons?.(game.level) ?? [];
  return (
    <>
      {['left', 'right'].map((thumb) => (
        <div key={thumb} class={`pads pads-${thumb}`}>
          {buttons
            .filter(({ side }) => side === thumb)
            .map(({ action, arrow, word }) => (
              <HoldButton
                key={action}
                slides
                class={`pad pad-${arrow ?? 'word'}`}
                label={game.view.controls[action].label ?? action}
                onPress={() => controls.set(action, true)}
                onRelease={() => controls.set(action, false)}
              >
                {word ?? <Icon name="arrow" />}
              </HoldButton>
            ))}
        </div>
      ))}
    </>
  );
}
