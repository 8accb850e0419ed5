import { FileError } from 'tickwork';
import { decodeText } from 'tickwork/level';
import type { Folder } from 'tickwork/level';
import { nativeLibraries } from '../lua/libraries.ts';
import { readJson } from './json.ts';
import type { Entry } from './json.ts';
import { describePack, isSamePack, readManifest } from './pack.ts';
import type { Manifest, PackName } from './pack.ts';

/** A pack where it was found. */
export interface Pack {
  readonly folder: Folder;
  /** Empty, or ending in `/`. */
  readonly root: string;
  readonly manifest: Manifest;
}

/** The folder that holds a file or a folder: empty, or ending in `/`. */
export function parentOf(path: string): string {
  return path.replace(/[^/]*\/?$/, '');
}

/** One of a pack's JSON files, if it is there. */
export async function readEntry(folder: Folder, path: string): Promise<Entry | undefined> {
  const bytes = await folder.read(path);
  return bytes && readJson(decodeText(bytes), path);
}

/** The pack in a folder, if that has a `pack.json`. */
export async function readPack(folder: Folder, root: string): Promise<Pack | undefined> {
  const entry = await readEntry(folder, `${root}pack.json`);
  return entry && { folder, root, manifest: readManifest(entry) };
}

/** Damage in a neighbour matters only to those who need it, and they report it as missing. */
export function unlessDamaged(error: unknown): undefined {
  if (!(error instanceof FileError)) throw error;
  return undefined;
}

/** The packs in the same folder as a file or folder. */
export async function packsBeside(folder: Folder, path: string): Promise<Pack[]> {
  const parent = parentOf(path);
  const packs: Pack[] = [];
  for (const name of await folder.list(parent)) {
    const pack = name.endsWith('/') && (await readPack(folder, parent + name).catch(unlessDamaged));
    if (pack) packs.push(pack);
  }
  return packs;
}

function missing(needer: Manifest, name: PackName, least: number, found?: Pack): FileError {
  const need = `The pack ${describePack(needer)} needs the pack ${describePack(name)}`;
  return new FileError(
    found
      ? `${need} in version ${least} or later, and the one beside it is ${found.manifest.version}.`
      : `${need}, which is not beside it. Put both in one folder or zip, and open that.`,
  );
}

/** A pack and all that it depends on, itself first. Native libraries need not be there. */
export function withDependencies(pack: Pack, others: readonly Pack[]): Pack[] {
  const newestFirst = others.toSorted((a, b) => b.manifest.version - a.manifest.version);
  const find = (name: PackName): Pack | undefined =>
    [pack, ...newestFirst].find(({ manifest }) => isSamePack(manifest, name));
  const needed = new Set([pack]);
  for (const { manifest } of needed) {
    for (const { leastVersion, ...name } of manifest.dependencies) {
      const native = nativeLibraries.find((library) => isSamePack(library, name));
      if (native) {
        for (const first of native.runsFirst ?? []) needed.add(find(first) ?? pack);
        continue;
      }
      const found = find(name);
      if (!found || found.manifest.version < leastVersion) {
        throw missing(manifest, name, leastVersion, found);
      }
      needed.add(found);
    }
  }
  return [...needed];
}
