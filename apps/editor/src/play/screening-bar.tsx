import type { JSX } from 'preact';
import type { Editor } from '../model/editor.ts';
import { Button, CommandButton } from '../ui/index.ts';
import { gameOf } from './playtest.ts';
import { screeningOf } from './screening.ts';

const TITLES = { playtest: 'Playtest', scrub: 'Timeline', preview: 'Preview' };

function Difficulty({ editor }: { editor: Editor }): JSX.Element | null {
  const { difficulties } = editor.kit;
  const game = gameOf(editor).value;
  const offered = game ? (difficulties?.offeredBy(editor.doc.toLevel()) ?? []) : [];
  if (!game || offered.length < 2) return null;
  const choose = (name: string): void => {
    screeningOf(editor).difficulty.value = name;
    editor.run('play.again');
  };
  return (
    <select
      aria-label="Difficulty"
      value={difficulties?.chosenIn(game.world)}
      onChange={({ currentTarget }) => choose(currentTarget.value)}
    >
      {offered.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}

function Clock({ editor }: { editor: Editor }): JSX.Element {
  return <span class="clock">{screeningOf(editor).status.value}</span>;
}

/** Says what the canvas is showing, while that is the game itself. */
export function ScreeningBar({ editor }: { editor: Editor }): JSX.Element | null {
  const screening = screeningOf(editor);
  const kind = screening.kind.value;
  if (!kind) return null;
  const problems = screening.problems.value;
  return (
    <>
      {kind === 'scrub' && <div class="glass" onPointerDown={() => screening.stop()} />}
      {kind === 'preview' && <div class="glass" />}
      <div class="floating tool-bar screening" role="toolbar" aria-label={TITLES[kind]}>
        <b>{TITLES[kind]}</b>
        <Clock editor={editor} />
        <Difficulty editor={editor} />
        {kind === 'playtest' &&
          ['play.again', 'play.pause', 'play.debug'].map((id) => (
            <CommandButton key={id} editor={editor} id={id} />
          ))}
        {kind === 'preview' && editor.editing.canvas === 'either' && (
          <Button onClick={() => editor.run('play.preview')}>Edit objects</Button>
        )}
        {kind === 'scrub' && (
          <Button title="Back to editing" keys="Escape" onClick={() => screening.stop()}>
            Edit here
          </Button>
        )}
      </div>
      {problems.length > 0 && (
        <div class="floating complaints" role="alert">
          {problems.map((message) => (
            <p key={message}>{message}</p>
          ))}
        </div>
      )}
    </>
  );
}
