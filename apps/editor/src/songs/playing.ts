import type { Editor } from '../model/editor.ts';
import { centerOf, contains } from '../model/geometry.ts';
import { settingsSlot } from '../properties/form/sources.ts';
import { cuesIn } from './cues.ts';
import { withGuidelines } from './guides.ts';
import type { Guideline } from './guides.ts';
import { musicOf } from './music.ts';
import { routeIn } from './pacing.ts';

/** How far ahead of the music's line the view is put, as a share of its size. */
const AHEAD = 0.4;

/** The moment at which the route comes into the view, or passes the selection. */
export function momentOf(editor: Editor, place: 'view' | 'selection'): number {
  const { viewport, selection, index } = editor;
  const route = routeIn(editor);
  if (!route) return 0;
  const selected = place === 'selection' && index.around(selection.ids);
  if (selected) return route.timeNear(centerOf(selected));
  const middle = route.timeNear(viewport.center);
  const { dx, speed } = route.legAt(middle);
  return Math.max(
    0,
    middle - (AHEAD * (dx === 0 ? viewport.area.height : viewport.area.width)) / speed,
  );
}

/** Plays the level's music with no game. */
export function playMusic(
  editor: Editor,
  from: number,
  purpose: 'level' | 'tempo' = 'level',
): Promise<void> {
  return musicOf(editor).play(purpose, cuesIn(editor), from);
}

/** Plays one song from its start. */
export async function trySong(editor: Editor, sound: string): Promise<void> {
  const cue = { sound, from: 0, to: Infinity, start: 0, end: 0, rate: 1, volume: 1, loop: false };
  await musicOf(editor).play({ tries: sound }, [cue], 0);
}

/** Puts guidelines at some moments, in place of those between two. */
export function setGuidelines(
  editor: Editor,
  times: readonly number[],
  from: number,
  to: number,
): void {
  const lines = settingsSlot(editor).part<readonly Guideline[]>('guidelines');
  lines.update((old) => withGuidelines(old, times, from, to), 'Make guidelines');
}

/** Plays the music, and when it stops makes a guideline of each tap. */
export function recordGuidelines(editor: Editor): Promise<void> {
  const music = musicOf(editor);
  const start = momentOf(editor, 'view');
  return music.play('guidelines', cuesIn(editor), start, (from, to) => {
    if (music.taps.value.length > 0) setGuidelines(editor, music.taps.value, from, to);
  });
}

/** Turns the page when the music's line has left the view. */
export function keepInView(editor: Editor, time: number): void {
  const { viewport } = editor;
  const route = routeIn(editor);
  if (!route) return;
  const [{ dx, dy }, place] = [route.legAt(time), route.placeAt(time)];
  const { center, area } = viewport;
  if (contains(area, dx === 0 ? { x: center.x, y: place.y } : { x: place.x, y: center.y })) return;
  const ahead = { x: place.x + dx * AHEAD * area.width, y: place.y + dy * AHEAD * area.height };
  viewport.lookAt(dx === 0 ? ahead : { x: ahead.x, y: center.y });
}
