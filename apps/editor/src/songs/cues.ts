import { computed } from '@preact/signals';
import { withDefaults } from 'tickwork';
import type { Values } from 'tickwork';
import type { LevelObject } from 'tickwork/level';
import { song, songSettings } from 'tickwork/triggers';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { typesIn } from '../properties/census.ts';
import { routeIn, startOf } from './pacing.ts';

/** A song that plays for a part of the level. */
export interface Cue {
  readonly sound: string;
  /** Seconds into the level at which it starts, and at which another takes its channel. */
  readonly from: number;
  readonly to: number;
  /** Seconds into the song at which it starts and ends. An end of 0 is the song's own. */
  readonly start: number;
  readonly end: number;
  readonly rate: number;
  readonly volume: number;
  readonly loop: boolean;
}

type Song = Values<typeof song.fields>;

/** Where in its song a cue is at a moment of the level. Undefined while it is silent. */
export function positionOf(cue: Cue, time: number, length: number): number | undefined {
  const span = Math.min(cue.end || length, length) - cue.start;
  const played = (time - cue.from) * cue.rate;
  if (time < cue.from || time >= cue.to || span <= 0 || (played >= span && !cue.loop))
    return undefined;
  return cue.start + (played % span);
}

function firings(editor: Editor): (Song & { from: number })[] {
  const route = routeIn(editor);
  const ids = typesIn(editor).ordered((type) => type === song.name);
  const fired = ids.flatMap((id) => {
    const object = editor.doc.get(id) as LevelObject;
    const from = route && startOf(route, object);
    return from === undefined ? [] : { ...withDefaults(song.fields, object.options ?? {}), from };
  });
  return fired.toSorted((a, b) => a.from - b.from);
}

const cues = perEditor((editor) =>
  computed((): Cue[] => {
    const own = withDefaults(songSettings, editor.doc.parts.settings);
    const opening = withDefaults(song.fields, {
      sound: own.song,
      start: own.songOffset,
      loop: own.songLoop,
    });
    const started = [{ ...opening, from: 0 }];
    const prepared = new Map<number, Song>();
    for (const firing of firings(editor)) {
      const { channel, prepare, playPrepared, from } = firing;
      const played = playPrepared ? prepared.get(channel) : firing;
      if (prepare && !playPrepared) prepared.set(channel, firing);
      else if (played) started.push({ ...played, from });
    }
    const all = started.map(({ sound, from, start, end, speed, volume, loop, channel }, index) => {
      const to =
        started.find((later, at) => at > index && later.channel === channel)?.from ?? Infinity;
      return { sound, from, to, start, end, rate: 2 ** (speed / 12), volume, loop };
    });
    return all.filter(({ sound, from, to }) => sound !== '' && to > from);
  }),
);

/** The level's own song, and those of the Song triggers that its route passes. */
export function cuesIn(editor: Editor): readonly Cue[] {
  return cues(editor).value;
}
