import type { Entry } from './json.ts';

/** What a pack is known by. */
export interface PackName {
  readonly disambiguator: string;
  readonly name: string;
  readonly author: string;
}

/** What a `pack.json` says. */
export interface Manifest extends PackName {
  readonly version: number;
  readonly priority: number;
  readonly dependencies: readonly (PackName & { readonly leastVersion: number })[];
}

/** What one of a pack's `Music/*.json` says. */
export interface Music {
  readonly id: string;
  readonly file: string;
  /** The places where it may start, each with the frames by which the beat pulse then waits. */
  readonly segments: readonly { readonly seconds: number; readonly beatDelay: number }[];
}

function readName(entry: Entry): PackName {
  const [disambiguator = '', name = '', author = ''] = ['disambiguator', 'name', 'author'].map(
    (key) => entry.text(key),
  );
  return { disambiguator, name, author };
}

/** Reads a `pack.json`. */
export function readManifest(entry: Entry): Manifest {
  return {
    ...readName(entry),
    version: entry.number('version') ?? 0,
    priority: entry.number('priority') ?? 100,
    dependencies: entry
      .entries('dependencies')
      .map((each) => ({ ...readName(each), leastVersion: each.number('min_version') ?? 0 })),
  };
}

/** Reads one of a pack's `Music/*.json`. */
export function readMusic(entry: Entry): Music {
  const id = entry.text('id') ?? '';
  const segments = entry.entries('segments').map((each) => ({
    seconds: each.number('time') ?? 0,
    beatDelay: each.number('beat_pulse_delay_offset') ?? 0,
  }));
  return { id, file: entry.text('file_name') ?? `${id}.ogg`, segments };
}

/** Whether two names are of the same pack. */
export function isSamePack(one: PackName, other: PackName): boolean {
  return (
    one.disambiguator === other.disambiguator &&
    one.name === other.name &&
    one.author === other.author
  );
}

/** A pack's name, for a message. */
export function describePack({ disambiguator, name, author }: PackName): string {
  return `${JSON.stringify(name)} by ${author} (${disambiguator})`.slice(0, 200);
}

/** The name by which a song is played. `root` is its pack's folder among the level's files. */
export function songName(root: string, id: string): string {
  return `${root}Music/${id}.ogg`;
}
