import { signal } from '@preact/signals';
import { Bug, Clock, Pause, Play, RotateCcw, Square } from 'lucide';
import type { JSX } from 'preact';
import type { LevelObject } from 'tickwork/level';
import { toggle } from '../commands/viewing.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import type { Command, Feature } from '../model/feature.ts';
import { viewOptions } from '../model/view-options.ts';
import { clockTime } from '../model/words.ts';
import { typesIn } from '../properties/census.ts';
import { Icon } from '../ui/index.ts';
import { keepPreviewing, previewing } from './live-preview.ts';
import { gameOf, playtest } from './playtest.ts';
import { screeningOf } from './screening.ts';
import { scrubberOf } from './scrubber.ts';

/** Where the last playtest began. */
const lastStart = perEditor(() => signal<LevelObject | undefined>(undefined));

function play(editor: Editor, start?: LevelObject): Promise<void> {
  lastStart(editor).value = start;
  return playtest(editor, start);
}

/** The selected start position, or else the last one before the right of the view. */
function startPosition(editor: Editor): LevelObject | undefined {
  const { editing, selection, doc, viewport } = editor;
  const isStart = (object: LevelObject): boolean => editing.isStart?.(object) ?? false;
  const ids = typesIn(editor).ordered((type) => isStart({ type }));
  const all = ids
    .map((id) => doc.get(id) as LevelObject)
    .filter(({ options }) => !options?.disabled);
  const ordered = all.toSorted((a, b) => (a.x ?? 0) - (b.x ?? 0));
  const { x: left, width } = viewport.area;
  return (
    selection.objects.find(isStart) ??
    ordered.findLast(({ x = 0 }) => x <= left + width) ??
    ordered.at(0)
  );
}

function playHere(editor: Editor): Promise<void> {
  const { editing, doc, pointer, viewport } = editor;
  return play(editor, editing.startAt?.(doc.toLevel(), pointer.peek() ?? viewport.center));
}

function togglePause(editor: Editor): void {
  const game = gameOf(editor).peek();
  if (game?.loop.paused) game.loop.resume();
  else game?.loop.pause();
}

const isPlaying = ({ playing }: Editor): boolean => playing.value;
const isEditing = ({ playing, doc }: Editor): boolean => !playing.value && !doc.inGesture;
const hasStarts = ({ editing }: Editor): boolean => editing.withStart !== undefined;

const commands: readonly Command[] = [
  {
    id: 'play.start',
    title: 'Playtest from the start',
    keys: ['Enter'],
    icon: Play,
    section: 'start',
    enabled: isEditing,
    run: (editor) => play(editor),
  },
  {
    id: 'play.position',
    title: 'Playtest from the start position',
    keys: ['Shift+Enter'],
    section: 'start',
    available: hasStarts,
    enabled: (editor) => isEditing(editor) && startPosition(editor) !== undefined,
    run: (editor) => play(editor, startPosition(editor)),
  },
  {
    id: 'play.here',
    title: 'Playtest from the pointer',
    keys: ['P'],
    section: 'start',
    available: ({ editing }) => editing.startAt !== undefined,
    enabled: isEditing,
    run: playHere,
  },
  {
    id: 'play.stop',
    title: 'Stop',
    keys: ['Escape', 'Enter'],
    icon: Square,
    section: 'run',
    whilePlaying: true,
    enabled: (editor) => ['playtest', 'scrub'].includes(screeningOf(editor).kind.value ?? ''),
    run: (editor) => screeningOf(editor).stop(),
  },
  {
    id: 'play.again',
    title: 'Start again',
    keys: ['R'],
    icon: RotateCcw,
    section: 'run',
    whilePlaying: true,
    enabled: isPlaying,
    run: (editor) => playtest(editor, lastStart(editor).peek()),
  },
  {
    id: 'play.pause',
    title: 'Pause or resume',
    keys: ['P'],
    icon: Pause,
    section: 'run',
    whilePlaying: true,
    enabled: isPlaying,
    run: togglePause,
  },
  {
    id: 'play.debug',
    title: 'Debug panel',
    keys: ['`'],
    icon: Bug,
    section: 'options',
    whilePlaying: true,
    checked: (editor) => screeningOf(editor).debugging.value,
    run: (editor) => (screeningOf(editor).debugging.value = !screeningOf(editor).debugging.value),
  },
  {
    id: 'play.preview',
    title: 'Live preview',
    section: 'options',
    available: ({ editing }) => editing.canvas === 'either',
    checked: (editor) => previewing(editor).value,
    run: (editor) => (previewing(editor).value = !previewing(editor).value),
  },
  toggle('ignoreDamage', 'Ignore damage', { section: 'options' }),
];

function Timeline({ editor }: { editor: Editor }): JSX.Element {
  const scrubber = scrubberOf(editor);
  const { duration, time } = scrubber;
  return (
    <label class="strip timeline" title="Drag to see the level at any moment">
      <Icon of={Clock} size={14} />
      <input
        type="range"
        aria-label="Timeline"
        min={0}
        max={duration}
        step={0.05}
        value={Math.min(time.value, duration)}
        disabled={editor.playing.value}
        onPointerDown={() => scrubber.goTo(time.peek())}
        onInput={({ currentTarget }) => scrubber.goTo(currentTarget.valueAsNumber)}
      />
      <span class="clock">
        {clockTime(Math.min(time.value, duration))} / {clockTime(duration)}
      </span>
    </label>
  );
}

/** Playtests, the timeline, and the live preview of kits that have no objects. */
export const playing: Feature = {
  name: 'playing',
  commands: commands.map((command) => ({ menu: 'Play', ...command })),
  Strip: Timeline,
  overlay(sketch, editor) {
    if (viewOptions.path.value) screeningOf(editor).trail.value?.draw(sketch);
  },
  setup(editor) {
    if (previewing(editor).peek()) editor.showPanel('level');
    const stopPreviewing = editor.editing.canvas ? keepPreviewing(editor) : undefined;
    return () => {
      stopPreviewing?.();
      screeningOf(editor).stop();
    };
  },
};
