import { Circle, Ear, Hand, Square, Trash2 } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { bpmGuide } from 'tickwork/triggers';
import type { Editor } from '../model/editor.ts';
import { counted } from '../model/words.ts';
import { Rows } from '../properties/form/form.tsx';
import { Slot } from '../properties/form/slot.ts';
import type { Bag } from '../properties/form/slot.ts';
import { useEditor } from '../properties/host.ts';
import { Button, reportError, Section, toast } from '../ui/index.ts';
import { cuesIn } from './cues.ts';
import { beatsOf, guidelinesOf, guidesFor } from './guides.ts';
import type { Sound } from './library.ts';
import { musicOf } from './music.ts';
import { routeIn } from './pacing.ts';
import { momentOf, recordGuidelines, setGuidelines } from './playing.ts';
import { detectTempo, FEWEST_TAPS, tempoOfTaps } from './tempo.ts';
import type { Tempo } from './tempo.ts';

const tempoField = {
  type: 'record',
  fields: {
    bpm: { type: 'f64', default: 120, min: 10, max: 1000, doc: 'Beats in a minute.' },
    firstBeat: {
      type: 'f64',
      min: 0,
      max: 3600,
      unit: 'seconds',
      doc: 'How far into the song its first beat is.',
    },
  },
} as const;

/** Takes taps, from the pointer or the space bar, until it is stopped. */
function TapPad({ caption }: { caption: string }): JSX.Element {
  const music = musicOf(useEditor());
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' || event.key === 'Enter') music.stop();
      else if (event.key !== ' ') return;
      else if (!event.repeat) music.tap(event.timeStamp);
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('keydown', onKey, true);
    return () => {
      removeEventListener('keydown', onKey, true);
      if (music.purpose.value === 'guidelines' || music.purpose.value === 'tempo') music.stop();
    };
  }, [music]);
  return (
    <>
      <button type="button" class="tap-pad" onPointerDown={({ timeStamp }) => music.tap(timeStamp)}>
        <b>{music.time.value === undefined ? 'Loading…' : caption}</b>
        <span class="muted">Click here or press Space, in time with the music</span>
      </button>
      <Button icon={Square} kind="primary" onClick={() => music.stop()}>
        Done
      </Button>
    </>
  );
}

/** Records guidelines by tapping along. */
export function Guidelines({ settings }: { settings: Slot<Bag> }): JSX.Element {
  const editor = useEditor();
  const { purpose, taps } = musicOf(editor);
  const { length } = guidelinesOf(settings.first);
  return (
    <Section title="Guidelines" actions={<span class="muted">{counted(length, 'line')}</span>}>
      {purpose.value === 'guidelines' ? (
        <TapPad caption={counted(taps.value.length, 'tap')} />
      ) : (
        <div class="row">
          <Button
            icon={Circle}
            title="Play from the left of the view, and tap where lines should be"
            onClick={() => recordGuidelines(editor).catch(reportError)}
          >
            Record
          </Button>
          <Button
            icon={Trash2}
            disabled={length === 0}
            onClick={() => settings.part('guidelines').update(() => undefined, 'Clear guidelines')}
          >
            Clear
          </Button>
        </div>
      )}
    </Section>
  );
}

function addGuides(editor: Editor, tempo: Tempo, offset: number, length: number): void {
  const { doc, editing, workbench } = editor;
  const route = routeIn(editor);
  if (!route || !editing.pacing) return;
  const guides = guidesFor(
    route,
    editing.pacing.guideSpeeds,
    tempo,
    offset,
    length,
    8 * workbench.grid.size,
  );
  doc.edit('Add BPM Guide', () => editor.insert(guides));
  toast(`Added ${counted(guides.length, 'BPM Guide')}, one for each speed.`);
}

/** Finds the tempo of the level's song, by listening or from taps, and rules the level with it. */
export function TempoFinder({
  sound,
  settings,
}: {
  sound: Sound;
  settings: Slot<Bag>;
}): JSX.Element {
  const editor = useEditor();
  const music = musicOf(editor);
  const [found, setFound] = useState<Partial<Tempo>>();
  const offset = settings.part<number>('songOffset').first;
  const length = sound.peaks.length - offset;
  const tempo = { bpm: tempoField.fields.bpm.default, firstBeat: 0, ...found };
  const tapped = (): Tempo | undefined =>
    tempoOfTaps(music.taps.value.map((time) => time + offset));
  const slot = new Slot('tempo', tempoField, {
    count: 1,
    read: () => found,
    write: (change) => setFound((present) => (change(present, 0) ?? {}) as Partial<Tempo>),
  });
  function listen(): void {
    const heard = detectTempo(sound.peaks);
    if (heard) setFound(heard);
    else toast('No steady beat was found. Try tapping it.');
  }
  function tap(): void {
    const ended = (): void => setFound(tapped() ?? found);
    music.play('tempo', cuesIn(editor), momentOf(editor, 'view'), ended).catch(reportError);
  }
  if (music.purpose.value === 'tempo') {
    const { bpm } = tapped() ?? {};
    return (
      <Section title="BPM finder">
        <TapPad caption={bpm ? `${bpm.toFixed(1)} BPM` : `Tap at least ${FEWEST_TAPS} beats`} />
      </Section>
    );
  }
  return (
    <Section title="BPM finder">
      <div class="row">
        <Button icon={Ear} title="Work the tempo out from the sound" onClick={listen}>
          Detect
        </Button>
        <Button icon={Hand} title="Play the song, and tap its beat" onClick={tap}>
          Tap
        </Button>
      </div>
      {found && <Rows record={slot} />}
      {found && routeIn(editor) && (
        <div class="row">
          {editor.kit.objectType(bpmGuide.name) && (
            <Button onClick={() => addGuides(editor, tempo, offset, length)}>Add BPM Guide</Button>
          )}
          {settings.has('guidelines') && (
            <Button
              onClick={() => setGuidelines(editor, beatsOf(tempo, offset, 0, length), 0, length)}
            >
              Make guidelines
            </Button>
          )}
        </div>
      )}
    </Section>
  );
}
