import { Check, Play, Square, Trash2, Upload } from 'lucide';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { builtInSongs } from 'tickwork/audio';
import type { Score } from 'tickwork/audio';
import type { Slot } from '../properties/form/slot.ts';
import { useEditor } from '../properties/host.ts';
import { Button, confirm, Icon, reportError, Section, toast } from '../ui/index.ts';
import { forgetSound, freeName, imported, importSound, useSoundNames } from './library.ts';
import { musicOf } from './music.ts';
import { trySong } from './playing.ts';

/** A list longer than this can be searched. */
const FEW = 8;

interface ImportProps {
  readonly children: string;
  /** The name to give the file. The default is its own. */
  readonly name?: string;
  onImport?(name: string): void;
}

/** A button that asks for a sound file, and keeps it in the browser. */
export function ImportButton({ children, name, onImport }: ImportProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  async function take(file: File): Promise<void> {
    const given = name ?? freeName(file.name, imported.value);
    const kept = await importSound(given, file);
    if (!kept)
      toast('The browser has no room to keep this song, so it cannot be shown or listed.', {
        kind: 'error',
      });
    onImport?.(given);
  }
  return (
    <>
      <Button icon={Upload} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        accept="audio/*"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          currentTarget.value = '';
          if (file) take(file).catch(reportError);
        }}
      />
    </>
  );
}

async function remove(name: string): Promise<void> {
  const message = `Levels that use “${name}” will be silent until it is imported again. This cannot be undone.`;
  if (await confirm('Remove this song?', message, 'Remove', 'danger')) await forgetSound(name);
}

function SongItem({ name, song }: { name: string; song: Slot<string> }): JSX.Element {
  const editor = useEditor();
  const music = musicOf(editor);
  const { value: purpose } = music.purpose;
  const playing = typeof purpose === 'object' && purpose.tries === name;
  const score = imported.value.includes(name)
    ? undefined
    : (builtInSongs as Record<string, Score>)[name];
  const used = song.first === name;
  return (
    <li class="with-actions" data-open={used}>
      <Button
        icon={playing ? Square : Play}
        title={playing ? 'Stop' : `Listen to ${name}`}
        onClick={() => (playing ? music.stop() : trySong(editor, name).catch(reportError))}
      />
      <button
        type="button"
        class="list-line"
        title={`Use ${name}`}
        aria-pressed={used}
        onClick={() => song.set(name)}
      >
        <span class="grow">{name}</span>
        {score && <span class="muted">{score.tempo} BPM</span>}
        {used && <Icon of={Check} />}
      </button>
      {!score && (
        <Button
          icon={Trash2}
          title={`Remove ${name}`}
          onClick={() => remove(name).catch(reportError)}
        />
      )}
    </li>
  );
}

/** The songs that come with Tickwork, and those that the user has imported. */
export function SongList({ song }: { song: Slot<string> }): JSX.Element {
  const [search, setSearch] = useState('');
  const names = useSoundNames('song');
  const found = names.filter((name) => name.toLowerCase().includes(search.trim().toLowerCase()));
  return (
    <Section
      title="Library"
      actions={<ImportButton onImport={(name) => song.set(name)}>Import</ImportButton>}
    >
      {(names.length > FEW || search) && (
        <input
          type="search"
          aria-label="Find a song"
          placeholder="Find a song"
          value={search}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
      )}
      <ul class="lines songs">
        {found.map((name) => (
          <SongItem key={name} name={name} song={song} />
        ))}
      </ul>
    </Section>
  );
}
