// The buttons that several screens share.
import type { JSX } from 'preact';
import { writeReplay } from 'tickwork';
import { fromPicked, pickFiles, saveText } from 'tickwork/browser';
import { canFillScreen, fillsScreen, toggleFullscreen } from '../fullscreen.ts';
import { Button, IconButton } from './parts.tsx';
import type { PlayerProps, SessionProps } from './parts.tsx';

export function OpenButton({ player }: PlayerProps): JSX.Element {
  return (
    <Button icon="open" onClick={() => pickFiles((files) => void player.open(fromPicked(files)))}>
      Open a file
    </Button>
  );
}

export function HomeButton({ player }: PlayerProps): JSX.Element {
  return (
    <Button icon="home" onClick={() => player.goHome()}>
      Home
    </Button>
  );
}

export function WatchButton({ session: { run } }: SessionProps): JSX.Element | null {
  if (!run.replay.value) return null;
  return (
    <Button icon="watch" onClick={() => run.begin('watch')}>
      Watch
    </Button>
  );
}

export function SaveButton({ session: { game, run } }: SessionProps): JSX.Element | null {
  const replay = run.replay.value;
  if (!replay) return null;
  const save = (): void => saveText(`${game.level.name}.replay.json`, writeReplay(replay));
  return (
    <Button icon="save" onClick={save}>
      Save replay
    </Button>
  );
}

/** Settings and full screen, which are in the same corner of every menu. */
export function Tools({ player }: PlayerProps): JSX.Element {
  return (
    <div class="tools">
      <IconButton
        icon="settings"
        label="Settings"
        onClick={() => (player.inSettings.value = true)}
      />
      {canFillScreen && (
        <IconButton
          icon={fillsScreen.value ? 'shrink' : 'expand'}
          label={fillsScreen.value ? 'Leave full screen' : 'Full screen'}
          onClick={toggleFullscreen}
        />
      )}
    </div>
  );
}

/** The strip along the top of a level's menus. */
export function TopBar({ player }: PlayerProps): JSX.Element {
  const game = player.session.value?.game;
  return (
    <nav class="top-bar">
      <div class="tools">
        <HomeButton player={player} />
        {game && game.from.opened.levels.length > 1 && (
          <Button icon="open" onClick={() => void player.openNeighbour(game)}>
            Levels
          </Button>
        )}
      </div>
      <Tools player={player} />
    </nav>
  );
}
