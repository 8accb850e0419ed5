import { signal } from '@preact/signals';
import type { Replay, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import type { Level } from 'tickwork/level';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { contains } from '../model/geometry.ts';
import { paceIn } from '../model/pace.ts';
import { clockTime } from '../model/words.ts';
import { reportError } from '../ui/toasts.ts';
import { screeningOf } from './screening.ts';
import type { Show } from './screening.ts';
import { Seeker } from './seeker.ts';
import { startWorld } from './worlds.ts';

/** How much of a level with no pace of its own can be scrubbed, unless a playtest went further. */
const USUAL_SECONDS = 60;
/** A level ends a little after its last object. */
const RUN_OUT_SECONDS = 0.5;
const SLICE_MS = 30;

interface Reel {
  readonly level: Level;
  readonly inputs: Replay | undefined;
  readonly made: Promise<{ readonly world: World; readonly seeker: Seeker }>;
}

/** Shows the level as it is at any moment. The player cannot die, and repeats the last playtest. */
export class Scrubber {
  /** The moment that is asked for, in seconds. */
  readonly time = signal(0);
  readonly #editor: Editor;
  /** Kept from one scrub to the next, until the level or the inputs change. */
  #reel: Reel | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
    editor.doc.subscribe(() => {
      this.#reel = undefined;
      if (screeningOf(editor).kind.peek() === 'scrub') screeningOf(editor).stop();
    });
  }

  get duration(): number {
    const { lastRun, trail } = screeningOf(this.#editor);
    const played = trail.value && lastRun ? lastRun.ticks / lastRun.tickRate : 0;
    const pace = paceIn(this.#editor);
    return pace ? pace.duration + RUN_OUT_SECONDS : Math.max(USUAL_SECONDS, played);
  }

  goTo(seconds: number): void {
    const screening = screeningOf(this.#editor);
    this.time.value = Math.min(Math.max(seconds, 0), this.duration);
    const show = screening.kind.peek() !== 'scrub' && screening.begin('scrub');
    if (!show) return;
    this.#run(show).catch((error: unknown) => {
      if (!show.ended.aborted) screening.stop();
      reportError(error);
    });
  }

  #load(): Reel['made'] {
    const level = this.#editor.doc.toLevel();
    const inputs = screeningOf(this.#editor).lastRun;
    if (this.#reel?.level === level && this.#reel.inputs === inputs) return this.#reel.made;
    const made = startWorld(this.#editor, level, { invincible: true }).then((world) => {
      if (inputs) world.play({ ...inputs, tuning: world.recording().tuning });
      return { world, seeker: new Seeker(world) };
    });
    this.#reel = { level, inputs, made };
    return made;
  }

  async #run(show: Show): Promise<void> {
    const { kit, viewport } = this.#editor;
    const screening = screeningOf(this.#editor);
    const { world, seeker } = await this.#load();
    if (show.ended.aborted) return;
    screening.attach(show, world);
    show.ended.addEventListener('abort', () => {
      // The arrow keys must move objects again, and not the timeline.
      document.querySelector<HTMLElement>('.timeline :focus')?.blur();
      const [player] = kit.players(world);
      if (player && !contains(viewport.area, player)) viewport.lookAt(player);
    });
    let drawn = '';
    while (!show.ended.aborted) {
      const arrived = seeker.approach(this.time.peek(), SLICE_MS);
      const { outcome } = world.resource(Attempt);
      const note = !arrived ? ', running ahead…' : outcome === 'running' ? '' : `, ${outcome}`;
      screening.status.value = `${clockTime(seeker.time)}${note}`;
      const scene = `${world.tick} ${viewport.size.width} ${viewport.size.height}`;
      if (arrived && scene !== drawn) world.frame();
      if (arrived) drawn = scene;
      await new Promise(requestAnimationFrame);
    }
  }
}

/** An editor's scrubber. */
export const scrubberOf = perEditor((editor) => new Scrubber(editor));
