import type { HostFunction } from 'tickwork/script/lua';
import { playSound } from 'tickwork/triggers';
import { readMusic, songName } from '../../formats/pack.ts';
import { paceMusic, playMusic, Sounds } from '../../rules/sounds.ts';
import { flagOf, numberOf, textOf, wholeOf } from '../context.ts';
import type { HostTable, ScriptContext } from '../context.ts';

/** Ours for each of the original game's sounds. Any other is a beep. */
const STAND_INS = new Map([
  ['death.ogg', 'death'],
  ['gameOver.ogg', 'death'],
  ['increment.ogg', 'increment'],
  ['levelUp.ogg', 'increment'],
  ['personalBest.ogg', 'finish'],
  ['swap.ogg', 'swap'],
  ['select.ogg', 'click'],
]);

const LONGEST_NAME = 200;

/** Plays a pack's song from one of its segments, and returns the frames until its next beat. */
export function playSegment({ world, files }: ScriptContext, id: string, index: number): number {
  const entry = files.entry('Music', id);
  const segments = entry ? readMusic(entry).segments : [];
  const segment = segments.at(index % segments.length);
  playMusic(world, entry ? songName(files.root, id) : id, segment?.seconds ?? 0);
  return segment?.beatDelay ?? 0;
}

/** The functions for music and effects. A song that is not in the pack is one of Tickwork's. */
export const sound: HostTable = (context) => {
  const { world, files } = context;
  const sounds = world.resource(Sounds);
  const inPack = (file: string): string => `${files.root}Sounds/${file.slice(0, LONGEST_NAME)}`;
  const override =
    (name: 'beep' | 'increment' | 'swap' | 'death'): HostFunction =>
    (file) =>
      void (sounds[name] = inPack(textOf(file)));
  return {
    a_setMusic: (id) => void playSegment(context, textOf(id), 0),
    a_setMusicSegment: (id, index) => void playSegment(context, textOf(id), wholeOf(index)),
    a_setMusicSeconds(given, seconds) {
      const id = textOf(given);
      playMusic(world, files.entry('Music', id) ? songName(files.root, id) : id, numberOf(seconds));
    },
    a_setMusicPitch(pitch) {
      sounds.musicPitch = numberOf(pitch);
      paceMusic(world);
    },
    a_syncMusicToDM(on) {
      sounds.musicFollowsDifficulty = flagOf(on);
      paceMusic(world);
    },
    a_playSound: (name) => playSound(world, STAND_INS.get(textOf(name)) ?? 'beep'),
    a_playPackSound: (file) => playSound(world, inPack(textOf(file))),
    a_overrideBeepSound: override('beep'),
    a_overrideIncrementSound: override('increment'),
    a_overrideSwapSound: override('swap'),
    a_overrideDeathSound: override('death'),
  };
};
