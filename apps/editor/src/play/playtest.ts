import { effect, signal } from '@preact/signals';
import type { World } from 'tickwork';
import { createAudio } from 'tickwork/audio';
import type { Audio } from 'tickwork/audio';
import { createControls, startLoop } from 'tickwork/browser';
import type { Loop } from 'tickwork/browser';
import { Attempt } from 'tickwork/level';
import type { LevelObject } from 'tickwork/level';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { contains } from '../model/geometry.ts';
import { viewOptions } from '../model/view-options.ts';
import { clockTime } from '../model/words.ts';
import { imported } from '../songs/library.ts';
import { reportError, toast } from '../ui/toasts.ts';
import { screeningOf } from './screening.ts';
import type { Show } from './screening.ts';
import { Trail } from './trail.ts';
import { startWorld } from './worlds.ts';

/** The game that is being playtested. */
export const gameOf = perEditor(() =>
  signal<{ readonly world: World; readonly loop: Loop } | undefined>(undefined),
);

/** How long a death or a finish stays on the screen. */
const LINGER_SECONDS = 0.7;

let sound: { readonly audio: Audio; readonly files: unknown } | undefined;

/** It keeps the sounds that it has made ready, until the user's own files change. */
function pageAudio(): Audio {
  const files = imported.peek();
  if (sound?.files !== files) {
    sound?.audio.dispose();
    sound = { audio: createAudio(), files };
  }
  return sound.audio;
}

/** Runs a world under the user's control, until it ends or is stopped. */
function run(
  editor: Editor,
  show: Show,
  world: World,
  fromBeginning: boolean,
  honest: boolean,
): void {
  const { kit, doc, viewport, workbench } = editor;
  const screening = screeningOf(editor);
  const attempt = world.resource(Attempt);
  const trail = new Trail();
  const revision = doc.revision;
  let [fair, lingered] = [fromBeginning && honest, 0];

  function onTick(): void {
    const wasOver = trail.outcome !== 'running';
    trail.outcome = attempt.outcome;
    if (wasOver) return;
    trail.follow(world, kit, attempt.outcome !== 'running');
    // An endless game has no finish, so any run that ends is its proof.
    if (attempt.outcome === 'running' || (attempt.outcome === 'died' && !kit.survived)) return;
    editor.finished.value = { revision, fair, replay: world.recording(), world };
    if (!kit.survived) toast(`Finished in ${clockTime(world.time)}.`, { kind: 'success' });
  }

  function onFrame(_: Loop, dt: number): void {
    screening.status.value = clockTime(world.time).slice(0, -2);
    lingered = attempt.outcome === 'running' || screening.debugging.peek() ? 0 : lingered + dt;
    if (lingered > LINGER_SECONDS) screening.stop();
  }

  function onError(error: unknown): void {
    screening.stop();
    reportError(error);
  }

  screening.attach(show, world);
  const controls = createControls(show.surface.renderer.canvas, workbench.view.controls, {
    // The Escape that ends a pointer lock never reaches the page.
    onUnlock: () => (screening.debugging.peek() ? loop.pause() : screening.stop()),
  });
  const loop = startLoop(world, { controls, onTick, onFrame, onError });
  const stopWatching = effect(() => {
    if (screening.debugging.value) fair = false;
    controls.lockPointer(!screening.debugging.value);
  });
  const audio = pageAudio();
  void audio.follow(world, loop);
  gameOf(editor).value = { world, loop };

  show.ended.addEventListener('abort', () => {
    gameOf(editor).value = undefined;
    stopWatching();
    loop.stop();
    controls.dispose();
    audio.release();
    screening.trail.value = trail;
    if (fromBeginning) screening.lastRun = world.recording();
    const { end } = trail;
    if (end && trail.outcome !== 'finished' && !contains(viewport.area, end)) viewport.lookAt(end);
  });
}

/** Plays the level in place, from a start position or else from its beginning. */
export async function playtest(editor: Editor, start?: LevelObject): Promise<void> {
  const screening = screeningOf(editor);
  (document.activeElement as HTMLElement | null)?.blur();
  const show = screening.begin('playtest');
  if (!show) return;
  const invincible = viewOptions.ignoreDamage.peek();
  const stopWatching = editor.doc.subscribe(() => screening.stop());
  show.ended.addEventListener('abort', stopWatching);
  try {
    const level = editor.doc.toLevel();
    const world = await startWorld(editor, level, { start, invincible });
    const { difficulties } = editor.kit;
    const chosen = screening.difficulty.peek();
    if (difficulties?.offeredBy(level).includes(chosen)) difficulties.choose(world, chosen);
    if (!show.ended.aborted) run(editor, show, world, start === undefined, !invincible);
  } catch (error) {
    if (!show.ended.aborted) screening.stop();
    throw error;
  }
}
