import { FileError } from 'tickwork';
import { joinPath } from 'tickwork/level';
import { readJson } from '../formats/json.ts';
import type { Entry } from '../formats/json.ts';
import { isSamePack, readManifest } from '../formats/pack.ts';
import type { PackName } from '../formats/pack.ts';

/**
 * A level's files, seen as packs: each top folder with a `pack.json` is one. A level of our own
 * needs none, and its top is then its pack. Nothing else can be reached.
 */
export class LevelFiles {
  /** The folder of the level's own pack. Like every root, it is empty or ends in `/`. */
  readonly root: string;
  readonly #texts: ReadonlyMap<string, string>;
  /** Most packs were made where capitals make no difference. */
  readonly #pathsInLowerCase: ReadonlyMap<string, string>;

  constructor(files: Readonly<Record<string, string>>, script: string) {
    this.#texts = new Map(Object.entries(files));
    this.#pathsInLowerCase = new Map(Object.keys(files).map((path) => [path.toLowerCase(), path]));
    const top = `${script.split('/')[0]}/`;
    this.root = this.#texts.has(`${top}pack.json`) ? top : '';
  }

  /** The file at the first of some paths that has one. */
  script(...choices: readonly string[]): { path: string; source: string } {
    for (const choice of choices) {
      const wanted = joinPath(choice) ?? '';
      const path = this.#texts.has(wanted)
        ? wanted
        : this.#pathsInLowerCase.get(wanted.toLowerCase());
      if (path !== undefined) return { path, source: this.#texts.get(path) ?? '' };
    }
    const wanted = JSON.stringify(choices[0].slice(0, 200));
    throw new FileError(`There is no script ${wanted} among the level's files.`);
  }

  /** The folder of a pack, if the level has it. */
  rootOf(pack: PackName): string | undefined {
    for (const [path, text] of this.#texts) {
      const root = /^([^/]+\/)pack\.json$/.exec(path)?.[1];
      if (root && isSamePack(readManifest(readJson(text, path)), pack)) return root;
    }
    return undefined;
  }

  /** The file with this `id` in a folder of the level's own pack. */
  entry(folder: 'Styles' | 'Music', id: string): Entry | undefined {
    for (const [path, text] of this.#texts) {
      if (!path.startsWith(`${this.root}${folder}/`) || !path.endsWith('.json')) continue;
      const entry = readJson(text, path);
      if (entry.text('id') === id) return entry;
    }
    return undefined;
  }
}
