import type { Plugin } from 'tickwork';
import type { PackName } from '../formats/pack.ts';
import type { ScriptContext } from './context.ts';

/** A library's own code, which is loaded only for a level that names the library. */
export interface LibraryCode {
  /** Joins the level's world. */
  readonly plugin?: Plugin;
  /** Does what running one of the library's scripts would, each time that a script asks. */
  run(context: ScriptContext, file: string): void;
}

/** A pack that the kit serves itself, whether or not the original is there. */
export interface NativeLibrary extends PackName {
  /** Scripts that the original runs first. Each is run if its pack is among the level's. */
  readonly runsFirst?: readonly (PackName & { readonly file: string })[];
  load(): Promise<LibraryCode>;
}

const author = 'syyrion';
const runsFirst = [
  { disambiguator: 'library_extbase', name: 'extbase', author, file: 'utils.lua' },
];

/** The packs that are served natively. */
export const nativeLibraries: readonly NativeLibrary[] = [
  {
    disambiguator: 'library_polywall',
    name: 'polywall',
    author,
    runsFirst,
    load: async () => (await import('../polywall/lua/index.ts')).polyWallLibrary,
  },
  {
    disambiguator: 'library_slider',
    name: 'slider',
    author,
    runsFirst,
    load: async () => (await import('../polywall/lua/index.ts')).sliderLibrary,
  },
];
