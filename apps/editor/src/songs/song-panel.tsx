import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { math } from 'tickwork';
import type { FormLayout } from 'tickwork/level';
import { songSettings } from 'tickwork/triggers';
import { shareOf, useDrag } from '../properties/controls/drag.ts';
import { Rows } from '../properties/form/form.tsx';
import type { Slot } from '../properties/form/slot.ts';
import { settingsSlot } from '../properties/form/sources.ts';
import { useEditor } from '../properties/host.ts';
import { CommandButton, Section } from '../ui/index.ts';
import { soundNamed } from './library.ts';
import { musicOf } from './music.ts';
import { clockOf } from './overlay.ts';
import { routeIn } from './pacing.ts';
import type { Peaks } from './peaks.ts';
import { ImportButton, SongList } from './song-list.tsx';
import { Guidelines, TempoFinder } from './tapping.tsx';

const BARS = 130;

const layout: FormLayout = {
  fields: {
    song: { sound: 'song' },
    songOffset: { label: 'Start offset' },
    songFadeIn: { label: 'Fade in' },
    songFadeOut: { label: 'Fade out' },
    songLoop: { label: 'Loop' },
    songPlaysOn: { label: 'Play on between attempts' },
  },
};

function Playhead({ offset, length }: { offset: number; length: number }): JSX.Element | null {
  const { time, purpose } = musicOf(useEditor());
  if (time.value === undefined || typeof purpose.value === 'object') return null;
  return (
    <i
      class="wave-playhead"
      style={{ left: `${Math.min(100, (100 * (offset + time.value)) / length)}%` }}
    />
  );
}

/** The whole song. Dragging in it sets where the level starts. */
function Wave({ peaks, offset }: { peaks: Peaks; offset: Slot<number> }): JSX.Element {
  const drag = useDrag(offset.step);
  const { length } = peaks;
  const bars = useMemo(() => {
    const levels = Array.from({ length: BARS }, (_, i) =>
      peaks.between((i * length) / BARS, ((i + 1) * length) / BARS),
    );
    const loudest = Math.max(...levels) || 1;
    return levels.map((level, i) => `M${i + 0.5} ${-level / loudest}V${level / loudest}`).join('');
  }, [peaks]);
  function onPointerDown(down: PointerEvent): void {
    const element = down.currentTarget as Element;
    drag(down, (event) =>
      offset.set(Math.round(100 * length * math.clamp(shareOf(element, event)[0], 0, 1)) / 100),
    );
  }
  return (
    <div class="wave" title="Drag to set the start offset" onPointerDown={onPointerDown}>
      <svg
        viewBox={`0 -1.15 ${BARS} 2.3`}
        preserveAspectRatio="none"
        role="img"
        aria-label="The song's loudness"
      >
        <path d={bars} />
      </svg>
      <i
        class="wave-skipped"
        style={{ width: `${Math.min(100, (100 * offset.first) / length)}%` }}
      />
      <Playhead offset={offset.first} length={length} />
      <span>{clockOf(length)}</span>
    </div>
  );
}

/** The level's song, the library, and the aids to building in time with it. */
export function SongPanel(): JSX.Element {
  const editor = useEditor();
  const settings = settingsSlot(editor);
  const song = settings.part<string>('song');
  const sound = song.first === '' ? undefined : soundNamed(song.first);
  const ready = typeof sound === 'object' ? sound : undefined;
  return (
    <div class="properties">
      <Section title="Starting song" actions={<CommandButton editor={editor} id="music.play" />}>
        {ready && <Wave peaks={ready.peaks} offset={settings.part('songOffset')} />}
        {sound === 'loading' && <div class="wave muted">Loading…</div>}
        {sound === 'missing' && (
          <div class="notice stack">
            This browser does not have “{song.first}”.
            <ImportButton name={song.first}>Attach a file</ImportButton>
          </div>
        )}
        <Rows record={settings} layout={layout} only={Object.keys(songSettings).join(' ')} />
      </Section>
      <SongList song={song} />
      {settings.has('guidelines') && routeIn(editor) && <Guidelines settings={settings} />}
      {ready && <TempoFinder key={song.first} sound={ready} settings={settings} />}
    </div>
  );
}
