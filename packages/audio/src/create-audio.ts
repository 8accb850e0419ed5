import type { World } from 'tickwork';
import { sfx, song, SoundLengths, Soundscape } from 'tickwork/triggers';
import { Follower, playOnce } from './follower.ts';
import type { Transport, Volumes } from './follower.ts';
import { Library } from './library.ts';
import type { SoundSource } from './library.ts';
import type { Output } from './output.ts';
import { effects } from './scores/effects.ts';
import { WorldSounds } from './world-sounds.ts';

/** How a page's sound is set up. */
export interface AudioOptions {
  /** The game's own sounds, by name. They come before the built-in ones. */
  readonly sounds?: Readonly<Record<string, SoundSource>>;
  /** Both are 0.7 by default, which leaves room for a level to make a sound louder. */
  readonly volumes?: Partial<Volumes>;
  /** What the world lacks has changed. */
  onMissing?(missing: readonly MissingSound[]): void;
}

/** A sound that a world names, and that nobody has supplied. */
export interface MissingSound {
  readonly name: string;
  readonly kind: 'song' | 'effect';
}

/** A page's sound. */
export interface Audio {
  /** Change them at any time. */
  readonly volumes: Volumes;
  /**
   * Plays a world's sounds, in step with it, in place of the last world's. Resolves when the ones
   * that it names are ready or known to be missing. There is no need to wait.
   */
  follow(world: World, transport: Transport): Promise<void>;
  /** Stops following, and falls silent. */
  release(): void;
  /** Plays an effect that belongs to no world, such as a button's click. */
  play(name: string): void;
  /**
   * Gives a name a file. Resolves to whether the browser will keep it for later visits, and rejects
   * with a `FileError` if it cannot be played.
   */
  attach(name: string, file: Blob): Promise<boolean>;
  dispose(): void;
}

/** Seconds of a slow frame that are allowed for. Beyond that the loop drops time too. */
const LONGEST_LAG = 0.25;

function soundsOf(world: World): MissingSound[] {
  const { voices } = world.resource(Soundscape);
  const starting = voices.filter(({ kind }) => kind === 'song').map(({ sound }) => sound);
  const named = (kind: MissingSound['kind'], names: readonly string[]): MissingSound[] =>
    [...new Set(names)].filter((name) => name !== '').map((name) => ({ name, kind }));
  return [
    ...named('song', [...starting, ...world.pool(song, 'sound')]),
    ...named('effect', world.pool(sfx, 'sound')),
  ];
}

/** The ticks of a frame are those that were due when it began, which is some time ago by now. */
function frameLag(): number {
  const began = Number(document.timeline.currentTime);
  return Math.min((performance.now() - began) / 1000, LONGEST_LAG);
}

/** Makes a page's sound. It is silent until the user's first click, tap or key press. */
export function createAudio(options: AudioOptions = {}): Audio {
  const volumes = { music: 0.7, effects: 0.7, ...options.volumes };
  let output: Output | undefined;
  let follower: Follower | undefined;
  let wanted: readonly MissingSound[] = [];
  let unhook: (() => void)[] = [];

  const opened = import('./howler-output.ts').then(
    ({ openOutput }) => (output = openOutput(() => follower?.silence())),
    (error: unknown) => void console.warn('Sound cannot be played.', error),
  );
  const report = (): void =>
    options.onMissing?.(wanted.filter(({ name }) => library.lacking.has(name)));
  const library: Library = new Library(opened, options.sounds ?? {}, report);

  function release(): void {
    for (const stop of unhook.splice(0)) stop();
    follower?.silence();
    follower = undefined;
    wanted = [];
  }

  return {
    volumes,
    release,
    async follow(world, transport) {
      release();
      const own = (follower = new Follower(world, library, volumes));
      const afterFrame = (): void => {
        if (output?.running) own.update(transport, output.time, frameLag());
        else own.silence();
      };
      unhook = [world.watch({ afterFrame }), world.onRestore(() => own.reset())];

      wanted = soundsOf(world);
      const { ready, find } = world.service(WorldSounds);
      const stock = [...Object.keys(effects), ...Object.keys(options.sounds ?? {}), ...ready];
      library.lookUp = find;
      const names = new Set([...wanted.map(({ name }) => name), ...stock]);
      library.forget((name) => !names.has(name));
      report();
      const load = async (name: string): Promise<void> => {
        const clip = await library.load(name);
        if (clip) world.service(SoundLengths).set(name, clip.length);
      };
      await Promise.all([...names].map(load));
    },
    play(name) {
      void library.load(name).then((clip) => {
        if (clip && output?.running) playOnce(clip, 1, volumes.effects);
      });
    },
    attach(name, file) {
      // What is playing may be about to lose its clip.
      return library.attach(name, file).finally(() => follower?.silence());
    },
    dispose() {
      release();
      library.forget(() => true);
      void opened.then((open) => open?.dispose());
    },
  };
}
