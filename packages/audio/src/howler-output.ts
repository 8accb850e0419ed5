import { Howl, Howler } from 'howler';
import type { Clip, Output } from './output.ts';

/** What browsers count as the user's leave to make a sound. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown', 'click'];

type Sprites = Record<string, [offset: number, duration: number, loop: boolean]>;

function clipOf(howl: Howl, sprites: Sprites): Clip {
  return {
    length: howl.duration(),
    play({ start, end, loop, position }) {
      const sprite = [start, end, loop].join();
      sprites[sprite] = [start * 1000, (end - start) * 1000, loop];
      const id = howl.play(sprite);
      if (position > start) howl.seek(position, id);
      const last = { rate: 1, volume: 0 };
      return {
        get playing() {
          return howl.playing(id);
        },
        set(rate, volume) {
          if (rate !== last.rate) howl.rate((last.rate = rate), id);
          if (volume !== last.volume) howl.volume((last.volume = volume), id);
        },
        stop: () => void howl.stop(id),
      };
    },
    dispose: () => void howl.unload(),
  };
}

async function load(file: Blob): Promise<Clip> {
  const address = URL.createObjectURL(file);
  // Howler keeps this object, so excerpts can be added to it later.
  const sprites: Sprites = { none: [0, 0, false] };
  // It wants a format, but only to see that the browser has it. Decoding goes by the content.
  const howl = new Howl({ src: [address], format: ['wav'], sprite: sprites, volume: 0 });
  try {
    await new Promise((resolve, reject) => {
      howl.once('load', resolve);
      howl.once('loaderror', (_, error) => reject(new Error(String(error))));
    });
    return clipOf(howl, sprites);
  } catch (error) {
    howl.unload();
    throw error;
  } finally {
    URL.revokeObjectURL(address);
  }
}

/** Undefined in a browser without Web Audio. `onHidden` is the last chance to stop what plays. */
export function openOutput(onHidden: () => void): Output | undefined {
  // Howler's own unlocking replaces the context, and its suspending delays the next sound.
  Howler.autoUnlock = false;
  Howler.autoSuspend = false;
  // Asking for the volume makes the context.
  Howler.volume();
  const context = Howler.ctx;
  if (!Howler.usingWebAudio) return undefined;

  const listening = new AbortController();
  const { signal } = listening;
  const wake = (): void => {
    if (context.state !== 'running') context.resume().catch(() => undefined);
  };
  for (const gesture of GESTURES) addEventListener(gesture, wake, { signal, capture: true });
  document.addEventListener('visibilitychange', () => (document.hidden ? onHidden() : wake()), {
    signal,
  });
  if (navigator.userActivation?.hasBeenActive) wake();

  return {
    get time() {
      return context.currentTime;
    },
    get running() {
      // Howler queues whatever it is asked while its own copy of the state is not `running`.
      Object.assign(Howler, { state: context.state });
      return context.state === 'running' && !document.hidden;
    },
    load,
    dispose: () => listening.abort(),
  };
}
