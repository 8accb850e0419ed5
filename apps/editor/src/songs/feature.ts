import { effect, untracked } from '@preact/signals';
import { AudioLines, Music } from 'lucide';
import type { Editor } from '../model/editor.ts';
import type { Feature, Panel } from '../model/feature.ts';
import { preference } from '../model/preference.ts';
import { showing, viewOption } from '../properties/feature.ts';
import { hosted } from '../properties/host.ts';
import { musicOf } from './music.ts';
import { drawBeats, drawGuidelines, drawMusicLine, drawWaveform } from './overlay.ts';
import { keepInView, momentOf, playMusic } from './playing.ts';
import { SongPanel } from './song-panel.tsx';
import './songs.css';

const showWaveform = preference('waveform', true);
const showGuidelines = preference('guidelines', true);
const followMusic = preference('followMusic', true);

const hasSong = ({ kit }: Editor): boolean => 'song' in kit.settings;
const isPaced = (editor: Editor): boolean => hasSong(editor) && editor.editing.pacing !== undefined;

const panel: Panel = {
  id: 'song',
  title: 'Song',
  icon: Music,
  side: 'right',
  Body: hosted(SongPanel),
  available: hasSong,
};

/** A level's music: choosing it, seeing it along the level, and building in time with it. */
export const songs: Feature = {
  name: 'songs',
  panels: [panel],
  commands: [
    showing(panel, 'Song'),
    {
      id: 'music.play',
      title: 'Play the music',
      icon: AudioLines,
      keys: ['M'],
      menu: 'Play',
      section: 'music',
      available: hasSong,
      checked: (editor) => musicOf(editor).purpose.value === 'level',
      run: (editor) =>
        musicOf(editor).purpose.value
          ? musicOf(editor).stop()
          : playMusic(editor, momentOf(editor, 'view')),
    },
    {
      id: 'music.fromSelection',
      title: 'Play the music from the selection',
      keys: ['Shift+M'],
      menu: 'Play',
      section: 'music',
      available: isPaced,
      enabled: ({ selection }) => selection.size > 0,
      run: (editor) => playMusic(editor, momentOf(editor, 'selection')),
    },
    viewOption('view.waveform', 'Waveform', showWaveform, isPaced),
    viewOption('view.guidelines', 'Guidelines and beats', showGuidelines, isPaced),
    viewOption('view.followMusic', 'Follow the music', followMusic, isPaced),
  ],
  overlay(sketch, editor) {
    if (!isPaced(editor)) return;
    if (showGuidelines.value) for (const draw of [drawBeats, drawGuidelines]) draw(sketch, editor);
    if (showWaveform.value) drawWaveform(sketch, editor);
    drawMusicLine(sketch, editor);
  },
  setup(editor) {
    const music = musicOf(editor);
    const stop = effect(() => {
      const time = music.time.value;
      if (editor.playing.value) untracked(() => music.stop());
      else if (time !== undefined && followMusic.value && typeof music.purpose.value === 'string') {
        untracked(() => keepInView(editor, time));
      }
    });
    return () => {
      stop();
      music.stop();
    };
  },
};
